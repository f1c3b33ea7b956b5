"""Other spellings of each kind of trap. A case gives the pieces of each part, and a word of each question."""

import pytest

from feeder_gui.importing.importer import import_tables
from tests.importing.samples import imported, placed, skipped, write

RVF = "Ref,Value,Footprint"
# fmt: off
CASES = {
    # Rows that something tells apart.
    "capacitor and inductor on one row": (f'{RVF}\n"C1,C2,L1",4u7,0805', [1, 2]),
    "resistor and ferrite": (f"{RVF}\nR1,600,0603\nFB1,600,0603", [1, 1]),
    "resistor and thermistor": (f"{RVF}\nR1,10k,0603\nTH1,10k,0603\nRT2,10k,0402", [1, 1, 1]),
    "farads and henries without designators": ("Value,Package,Qty\n10uF,0805,2\n10uH,0805,1", [1, 2]),
    "milli and mega": (f"{RVF}\nR1,1m,2512\nR2,1M,2512\nR3,1Meg,2512\nR4,1 mΩ,2512", [2, 2]),
    "a thousand and one": (f'{RVF}\nC1,"1,000pF",0603\nC2,1pF,0603', [1, 1]),
    "voltage in the value": (f"{RVF}\nC1,1uF/16V,0603\nC2,1uF 50V,0603\nC3,1u 16V,0603", [1, 2]),
    "a rating under a Polish heading": (f"{RVF},Napięcie\nC1,1u,0603,16V\nC2,1u,0603,50V", [1, 1]),
    "a dielectric under no heading": (f"{RVF},\nC1,1n,0603,C0G\nC2,1n,0603,X7R", [1, 1]),
    "a bare figure under an unknown heading": (f"{RVF},Vmax\nC1,1u,0603,16\nC2,1u,0603,50\nC3,1u,0603,16", [1, 2]),
    "colour": (f"{RVF},Colour\nD1,LED,0603,red\nD2,LED,0603,blue", [1, 1]),
    "colour in a note": (f"{RVF},Notes\nD1,LED,0603,red\nD2,LED,0603,blue", [1, 1]),
    "maker": (f"{RVF},Manufacturer\nY1,8MHz,3225,Acme\nY2,8MHz,3225,Beta", [1, 1], "Acme"),
    "datasheet": (f"{RVF},Datasheet\nD1,LED,0603,http://a.example/1\nD2,LED,0603,http://a.example/2", [1, 1]),
    "resistors without values": ("Ref,Val,Package,PosX,PosY\nR1,R,R_0603,1.0,2.0\nR2,R,R_0603,2.0,2.0", [1, 1], "R"),
    "one number on two values": (f"{RVF},MPN\nR1,1k,0603,ZR-100\nR2,2k2,0603,ZR-100", [1, 1], "ZR-100"),
    "one number in two sizes": (f"{RVF},MPN\nR1,1k,0603,ZR-100\nR2,1k,1206,ZR-100", [1, 1], "1206"),
    "one number on two chips": (f"{RVF},MPN\nU1,QX44,SO8,ZU-100\nU2,QX55,SO8,ZU-100", [1, 1], "QX55"),
    "words for a number": (f"{RVF},MPN\nJ1,USB,Plug,see note 1\nJ2,HDMI,Plug,see note 1", [1, 1]),
    "a copied order code": (f"{RVF},LCSC,Typ2\nC1,1u,0603,C9001,ZC105A16\nC2,1u,0603,C9001,ZC105B50", [1, 1], "B50"),
    "one number on two descriptions": ("MPN,Description,Qty\nT-1,RES 10K 0402,2\nT-1,RES 47K 0402,3", [2, 3], "T-1"),
    "a word as the name": ("Part,Description,Qty\nSocket,USB,2\nSocket,HDMI,3", [2, 3]),
    "errors as numbers": (f"{RVF},MPN\nR1,1k,0603,#DIV/0!\nR2,2k,0603,#DIV/0!\nR3,3k,0603,#NAME?", [1, 1, 1]),
    "a link as the number": (f"{RVF},MPN\nR1,1k,0603,www.a.example/r1\nR2,2k,0603,www.a.example/r1", [1, 1]),
    "rounded with a comma": ("Part number;Qty\n8,85012E+11;2\n8,85012E+11;3", [2, 3], "8,85012E+11"),
    "dittos": (f"{RVF}\nR1,1k,0603\nR2,〃,〃\nR3,2k,0603\nR4,〃,〃\nR5,〃,〃", [2, 3]),
    "a name on two lines": ("Ref,Value,Qty\nC1 C2,ZC 0603 X7R,\n,10nF,2\nC3,ZC 0603 X7R,\n,22nF,1", [1, 2]),
    "nothing but a way of mounting": (f"{RVF}\nJ1,,THT\nJ2,,THT\nR1,1k,0603", [1, 1, 1], "THT"),
    # Rows that nothing does.
    "ohms": (f"{RVF}\nR1,4k7,0603\nR2,4.7K,0603\nR3,4700,0603\nR4,4.7 kOhm,0603\nR5,4700R,0603\nR6,4.7kΩ,0603", [6]),
    "small ohms": (f'{RVF}\nR1,0R1,1206\nR2,0.1,1206\nR3,100m,1206\nR4,"0,1R",1206', [4]),
    "farads": (f'{RVF}\nC1,1000pF,0402\nC2,1NF,0402\nC3,.001uF,0402\nC4,1 nF,0402\nC5,"0,001 мкФ",0402', [5]),
    "both micro signs": (f"{RVF}\nC1,2.2µF,0603\nC2,2.2μF,0603\nC3,2u2,0603\nC4,2.2_μF,0603", [4]),
    "pad shapes": (f"{RVF}\nR1,1k,Lib:R_0603_1608Metric\nR2,1k,R_0603_HandSoldering\nR3,1k,R0603\nR4,1k,0603", [4]),
    "a case's spelling": (f"{RVF}\nQ1,QM22,SOT-23\nQ2,qm22,SOT23\nU1,QX44,SO-8\nIC2,QX44,SO8", [2, 2]),
    "prices and item numbers": (f"Lp,{RVF},Qty,Cena\n1,R1 R2,1k,0603,2,0.20 zł\n2,R3,1k,0603,1,0.10 zł", [3]),
    "switches named for their use": (f"{RVF},MPN\nSW1,RESET,Tact,ZS-100\nSW2,BOOT,Tact,ZS-100", [2]),
    "only the supplier's number": (f"{RVF},MPN,LCSC\nR1,1k,0603,,C9001\nR2,1k,0603,ZR-102,C9001", [2]),
    # Counts.
    "slashes and pluses": ("Ref,MPN\nR1/2/3,ZR-1\nC1+C2,ZC-1\nD1/D2 & D3,ZD-1\nL1L2,ZL-1", [2, 2, 3, 3]),
    "ranges in signs": ("Ref,MPN\nC1…C4,ZC-1\nD1 : D5,ZD-1\nL1->L2,ZL-1\nQ1〜Q6,ZQ-1", [2, 4, 5, 6]),
    "ranges in words": ("Ref,MPN\nR1 a R3,ZR-1\nU1 to 7,ZU-1\nC1 до C2,ZC-1", [2, 3, 7]),
    "a tree's arrows": ('Ref,MPN\n">  R1, R4",ZR-1\n>  C1-C3,ZC-1', [2, 3]),
    "an order as the only count": ("MPN,Order Qty.\nZR-1,4\nZC-1,2", [2, 4], "Order Qty"),
    "unused quantities": ("MPN,Quantity 1,Quantity 2\nZR-1,4,0\nZC-1,1,0", [1, 4]),
    "a range in brackets": ("Ref,MPN\nR1,ZR-1\nR2 R[4..6],ZR-2", [1, 4]),
    "channels": ('Ref,MPN\n"R1-2,R1-3,R1-4",ZR-1\nC2-5,ZC-1', [1, 3]),
    "channels by the quantity": ('Ref,Qty,MPN\n"R1-3,R2-3",2,ZR-1', [2]),
    "gates on two rows": (f"{RVF}\nU1A,QX44,SO8\nU1B,QX44,SO8", [2], "U1A"),
    "gates with dots": (f'{RVF}\n"DA1.1,DA1.2",QX44,SO8', [2], "DA1.1"),
    "gates with a quantity": (f'{RVF},Qty\n"U1:A,U1:B",QX44,SO8,1', [1]),
    "a list that is not understood": (f"{RVF}\nR1*R4,1k,0603\nR5,2k,0603", [1, 1], "R1*R4"),
    "three decimals": ("Part;Qty\nZR-1;4.000 pcs\nZC-1;1.000 pcs\nWire;0.250 m", [1, 4], "Wire"),
    "exponents": ("Part;Qty\nZR-1;1,2e1\nZC-1;3E+00", [3, 12]),
    "a quantity for the build": ("Part,Qty x 10 boards,Qty\nZR-1,40,4\nZC-1,10,1", [1, 4]),
    "only a quantity for the build": ("Part,Qty for 5 boards\nZR-1,20\nZC-1,5", [1, 4], "5 boards"),
    "a panel's list": ('Ref,Value\n"R1,R1,R2,R2",1k\n"C1,C1",1n', [2, 4]),
    "a table of prices": ("Part,Qty,Value\nZR-1,2,1k\nPrices,,\nSupplier,Part,Qty\nAcme,ZR-1,100", [2], "Prices"),
    "a table for connectors": (f"{RVF}\nR1,1k,0603\nMPN,Qty,Ref\nZJ-1,2,J1 J2", [1, 2], "From row 3"),
    "a table of unfitted parts": (f"{RVF}\nR1,1k,0603\nDo not fit:,,\nMPN,Qty,Ref\nZJ-1,2,J1 J2", [1]),
    "a blank quantity": ("Part,Qty,Value\nZR-1,2,1k\nZR-2,,2k", [2], "ZR-2"),
    # Whether a part is fitted.
    **{mark: (f"{RVF},Obs\nR1,1k,0603,\nR2,1k,0603,{mark}", [1]) for mark in [
        "no montar", "non montato", "não montado", "не устанавливать", "未実装", "미삽", "N/F", "n.m.", "NOPOP",
        "Not Mount", "No load", "depopulated", "NP",
    ]},
    **{f"the value {value}": (f"{RVF}\nR1,1k,0603\nR2,{value},0603", [1]) for value in [
        "nc", "N.C.", "1k (nc)", "1k NO POP", "n/c",
    ]},
    "datasheet words": (f'{RVF},Description\nU1,QX44,SO8,with no load capacitor\nU2,QX55 no pop amp,SO8,', [1, 1]),
    "excluded": (f"{RVF},exclude_from_board,Exclude from simulation\nR1,1k,0603,,yes\nR2,1k,0603,yes,", [1]),
    "Finnish yes and no": (f"{RVF},Asennus\nR1,1k,0603,kyllä\nR2,2k,0603,ei\nR3,3k,0603,kyllä", [1, 1, 1], "Asennus"),
    "a cross under an unknown heading": (f"{RVF},Weglassen\nR1,1k,0603,\nR2,2k,0603,x", [1, 1], "Weglassen"),
    "ticks for RoHS": (f"{RVF},RoHS\nR1,1k,0603,yes\nR2,2k,0603,", [1, 1]),
    "ticks for fitted": (f"{RVF},Fitted\nR1,1k,0603,x\nR2,2k,0603,\nR3,3k,0603,x", [1, 1], "Fitted"),
    "optional": (f"{RVF},Note\nR1,1k,0603,\nR2,2k,0603,optional", [1, 1], "optional"),
    **{remark: (f'{RVF},Remarks\nR1-R4,1k,0603,"{remark}"', [2]) for remark in [
        "DNP: R2, R3", "R2-R3 not mounted", "R2/R3 NC", "R2、R3不贴", "NI R2 R3", "R1 is 1%; R2 and R3 DNP",
    ]},
    "a column of unfitted designators": (f'{RVF},DNP\nR1-R4,1k,0603,"R2, R3"', [2]),
    "a remark in Dutch": (f"{RVF},Opmerking\nR1-R4,1k,0603,R2 niet plaatsen", [4], "R2 niet"),
    "a footnote": (f"{RVF}\nR1-R4,1k,0603\nR2 not fitted,,\nC1,1n,0603", [1, 3], "R2 not fitted"),
    "a legend": (f"{RVF}\nR1 R2,1k,0603\nNF(R1) in a row means that this one is to be left off,,", [2], "NF(R1)"),
    "a drawing's objects": ("Name,Value,X,Y\nR1,1k,1.5,1.5\nVia7,,2.5,1.5\nTXT1,,3.5,1.5\nR2,1k,4.5,1.5", [2]),
    "pads": (f"{RVF}\nR1,1k,0603\nTP1,SWDIO,Pogo_Pad_D1.5\nTP2,3V3,Probe-Pad\nH1,M3,MountingHole_3mm", [1]),
    "bought test points": (f"{RVF}\nTP1,ZK-5015,TestPoint_SMD\nD1,Logo,LED_0805\nSW1,MARK,SW_Tact", [1, 1, 1]),
    "the bare board": ("Part,Qty\nZR-1,2\nPCB,1\nM3 screw,4\nPCB antenna,1\nScrew terminal,3", [1, 2, 3]),
    "holes by other names": (f"{RVF}\nR1,1k,0603\nM1,MECHAHOLE,\nM2,M,M3\nJ1,Plug,Through hole\nD1,M4,", [1, 1, 1]),
    "what may be hardware": (f"{RVF}\nR1,1k,0603\nMP1,Pillar,Round6", [1, 1], "MP1"),
    "words for a designator": ("Ref,Value,Qty\nR1,1k,1\nR2,2k,1\nPower supply,5V,1", [1, 1, 1], "Power supply"),
    "a denial in Dutch": (f"{RVF}\nR1,1k,0603\nR2,niet plaatsen,0603", [1, 1], "niet plaatsen"),
    # What a reading leaves unaccounted for.
    "parts above the headings": (f"C1,1n,0603\nC2,2n,0603\n{RVF}\nR1,1k,0603", [1], "C1"),
    "designators out of their column": (f"{RVF},Qty\nR1,1k,0603,1\n,C1 C2,1n,", [1], "C1 and C2"),
    "bought and placed": ("Part,Qty bought,Qty used\nZR-1,100,17\nZC-1,50,1", [1, 17]),
    "a description beside the list": ("Comment,Qty,Components\n1k,2,R1 R2     Resistor\nQX44,1,U1    QX44", [1, 2]),
    "a row out of line": ("Value,Qty,Ref\n1k,2,R1 R2\n2k,1,R3\nJack,Wall,Adapter", [1, 1, 2], "Wall"),
    # Text as editors and exporters leave it.
    "lined up with tabs": ("Qty\t\tPart\t\t\tCase\n2\t\tZR-1000000\t0603\n1\t\tZC-1\t\t\t0402", [1, 2]),
    "a line in quotes": ('Value,Ref,Qty\n1k,R1,1\n"2k,""R2,R3"",2"', [1, 2]),
    "escapes in Markdown": ("|Ref|Value|\n|-|-|\n|R1\\-R3|1k|\n|C1|1n|", [1, 3]),
    "a few zero bytes": (f"Made in m\0\0m{' by a tool' * 20}\n{RVF}\nR1,1k,0603\nR2,1k,0603", [2]),
    # Headings.
    "Spanish": ("Referencia;Cantidad;Valor;Encapsulado\nR1, R2;2;1k;0603\nC1;1;1n;0603", [1, 2]),
    "Italian": ("Codice articolo;Descrizione;Q.tà\nZR-1;Resistenza;4\nZC-1;Condensatore;2", [2, 4]),
    "Portuguese": ("Componente;Valor;Qtde\nResistor;1k;4\nResistor;2k;2", [2, 4]),
    "Russian": ("Обозначение;Номинал;Корпус;Кол-во\nС1-С3;0,1 мкФ;0603;3\nС4;100 нФ;0603;1\nR1;1 кОм;0603;1", [1, 4]),
    "Japanese": ("部品番号,型番,員数\nR1・R2,ZR-1,2個\nC1,ZC-1,1個", [1, 2]),
    "Korean": ("품명,규격,수량\n저항,1k,4\n저항,2k,2개", [2, 4]),
    "Finnish": ("Osat\nNro;Tunnus;Arvo;Kotelo;Kpl\n1;R1, R2;1k;0603;2\n2;C1;1n;0603;1\n3;U1;QX44;SO8;1", [1, 1, 2]),
    "Hungarian, unlisted": ("Cikkszám;Darab;Tekercs\nZR-100;4;5000\nZC-200;2;4000", [2, 4], "Darab", "Tekercs"),
    "Turkish placements": ("Ad;Değer;Kılıf;Yatay;Dikey;Açı\nR1;1k;0603;1,5;2,5;90\nR2;1k;0603;3,5;2,5;0", [2]),
    "none": ('"R1,R2",1k,0603,2\nC1,1n,0603,1', [1, 2]),
    "the wrong way round": ('Value,Designator,Qty\n"R1,R2",1k,2\n"C1,C2,C3",1n,3', [2, 3]),
}
# fmt: on


@pytest.mark.parametrize("name", CASES)
def test_spelling(tmp_path, name):
    text, counts, *words = CASES[name]
    result = imported(tmp_path, text)
    questions = [question.text for question in result.job.questions]
    assert sorted(placed(result).values()) == counts
    assert len(questions) == len(words) and all(word in text for word, text in zip(words, questions, strict=True)), (
        questions
    )


@pytest.mark.parametrize(
    ("headings", "cells", "values"),
    [
        ("Reel size,Attrition (pcs)", "5000,50", {"loss_per_reel": 50, "attrition_percent": 0}),
        ("Reel size,Attrition qty", "5000,50", {"loss_per_reel": 50, "attrition_percent": 0}),
        ("Reel size,Scrap", "5000,20 pcs", {"loss_per_reel": 20, "attrition_percent": 0}),
        ("Reel size,Schwund [Stk]", "5000,20", {"loss_per_reel": 20, "attrition_percent": 0}),
        ("Reel size,Attrition", "5000,2", {"loss_per_reel": 0, "attrition_percent": 2}),
        ("Reel size,SPQ,Width", '7",4000,12mm', {"reel_size": 4000, "tape_mm": 12}),
        ("Reel,Pcs per reel,Tape width (mm)", "13,2500,16", {"reel_size": 2500, "tape_mm": 16}),
        ("Reel size (mm),Reel qty (k)", "178,5", {"reel_size": 5000}),
    ],
)
def test_a_unit_decides_what_a_column_is(tmp_path, headings, cells, values):
    for table in (f"Part,Per board,{headings}\nZA-1,2,{cells}", f"Designator,MPN,{headings}\nR1,ZA-1,{cells}"):
        (part,) = imported(tmp_path, table).job.parts
        assert {name: getattr(part, name) for name in values} == values


@pytest.mark.parametrize("heading", ["PTH parts", "Through-hole components", "THT", "插件"])
def test_a_section_of_through_hole_parts(tmp_path, heading):
    text = f"{RVF}\nR1,1k,0603\n{heading},,\nResistors,,\nR2,2k,\nSMD,,\nR3,3k,\n"
    assert skipped(imported(tmp_path, text, skip_through_hole=True)) == [(("R2",), "Through-hole")]


def test_values_and_other_numbers_are_kept(tmp_path):
    text = (
        "Ref,Value,Description,MPN,Mouser,LCSC,Alternate MPN\nR1,10k,,ZR-103,900-ZR103,C9001,YR-103\n"
        "C1,,CAP CER 47NF 16V,ZC-473,,C9002,\nC2,1u,,ZC-105,,C9002,\nU1,QX44,,QX44,,,\n"
    )
    parts = imported(tmp_path, text).job.parts
    assert [(part.name, part.value, set(part.aliases)) for part in parts] == [
        ("ZR-103", "10k", {"900-ZR103", "C9001"}),
        ("ZC-473", "47NF", set()),
        ("ZC-105", "1u", set()),
        ("QX44", "", set()),
    ]


def test_names_say_what_tells_parts_apart(tmp_path):
    text = f"{RVF},Voltage\nC1,1u,0603,16V\nC2,1u,0603,50V\nC3,10u,0805,\nL1,10u,0805,\n"
    names = ["1u 0603 (16V)", "1u 0603 (50V)", "10u 0805 (capacitor)", "10u 0805 (inductor)"]
    assert list(placed(imported(tmp_path, text))) == names


@pytest.mark.parametrize(
    "text",
    [
        'Value,Qty,Top side,Bottom side\n1k,3,"R1,R2",R3\n1n,1,C1,\n2n,2,"C2,C3",',
        "Part,Qty top,Qty bottom\n1k,2,1\n1n,1,0\n2n,2,",
    ],
)
def test_a_column_for_each_side(tmp_path, text):
    top, bottom = (imported(tmp_path, text, side=side).job for side in ("top", "bottom"))
    assert [part.per_board for part in top.parts] == [2, 1, 2] and not top.questions
    assert [(part.name, part.per_board) for part in bottom.parts] == [("1k", 1)]


PANEL = "Ref,PosX,PosY\n" + "".join(f"{name},{x}.5,{y}.5\n" for y, name in enumerate(["R1", "R2"]) for x in range(3))


@pytest.mark.parametrize("bom", ['"R1,R1,R1,R2,R2,R2",1k,6', '"R1,R2",1k,6', '"R1,R2",1k,2', '"R1,R2",1k,2\n' * 3])
@pytest.mark.parametrize("panel", [1, 3])
def test_a_panel_is_counted_once(tmp_path, bom, panel):
    paths = [write(tmp_path, f"Ref,Value,Qty\n{bom}"), write(tmp_path, PANEL, "panel.csv")]
    assert placed(import_tables(paths, panel=panel)) == {"1k": 6}


@pytest.mark.parametrize(("name", "side"), [("top.csv", ""), ("board.csv", "top"), ("board.csv", "")])
def test_one_sides_placement_file_leaves_no_skipped_twins(tmp_path, name, side):
    placements = f"Ref,PosX,PosY{side and ',Side'}\nR1,1.5,1.5,{side}\nC1,2.5,1.5,{side}\n"
    paths = [write(tmp_path, 'Ref,Value\n"R1,R2",1k\nC1,1n\nU1,QX44\n'), write(tmp_path, placements, name)]
    assert [(part.name, part.per_board) for part in import_tables(paths).job.parts] == [("1k", 1), ("1n", 1)]
