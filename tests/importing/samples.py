"""Small tables in the shapes that CAD tools write. Each is the same board: 3 x 100n, 2 x 10k and one LM358."""

import io

import openpyxl
import xlwt

from feeder_gui.importing.importer import import_tables
from feeder_gui.model.edits.answering import answer_question

BOARD = [("C1", "C2", "C3"), ("R1", "R2"), ("U1",)]
PIECES = [
    ("C1", "100n", "C0402"),
    ("C2", "100n", "C0402"),
    ("C3", "100n", "C0402"),
    ("R1", "10k", "R0603"),
    ("R2", "10k", "R0603"),
    ("U1", "LM358", "SOIC-8"),
]


def placements(line, pieces=PIECES):
    return "".join(
        line.format(ref=ref, value=value, package=package, x=at * 10.25 + 1.5, y=-at * 2.5 - 0.25) + "\n"
        for at, (ref, value, package) in enumerate(pieces)
    )


SHAPES = {
    "kicad-bom.csv": '"Reference","Value","Datasheet","Footprint","Qty","DNP"\n'
    '"C1-C3","100n","~","Capacitor_SMD:C_0402_1005Metric","3",""\n"R1,R2","10k","~","Resistor_SMD:R_0603","2",""\n'
    '"R3","10k","~","Resistor_SMD:R_0603","1","DNP"\n"U1","LM358","~","Package_SO:SOIC-8","1",""\n'
    '"H1,H2","MountingHole","~","MountingHole:MountingHole_3mm","2",""\n',
    "kicad-listed-twice.csv": '"Source:","board.kicad_sch"\n"Component Count:","6"\n\n"Individual Components:"\n\n'
    '"Item","Qty","Reference(s)","Value","LibPart","Footprint"\n'
    + placements('"","","{ref}","{value}","Device:X","Lib:{package}"')
    + '\n"Collated Components:"\n\n"Item","Qty","Reference(s)","Value","LibPart","Footprint"\n'
    '"1","3","C1, C2, C3","100n","Device:X","Lib:C0402"\n"2","2","R1, R2","10k","Device:X","Lib:R0603"\n'
    '"3","1","U1","LM358","Device:X","Lib:SOIC-8"\n',
    "kibom.csv": "Component,Description,Part,References,Value,Footprint,Quantity Per PCB,Build Quantity,Config\n"
    "1,Capacitor,C,C1 C2,100n,C_0402,2,20,\n2,Capacitor,C_Small,C3,100n,C_0402,1,10,\n"
    "3,Resistor,R,R1 R2,10k,R_0603,2,20,\n4,Resistor,R,R9,0,R_0603,1 (DNF),0,DNF\n"
    "5,Amplifier,LM358,U1,LM358,SO-8,1,10,\n"
    "\n\nComponent Groups:,5\nNumber of PCBs:,10\nTotal components:,60\n",
    "kicad.pos": "### Footprint positions ###\n## Unit = mm, Angle = deg.\n## Side : top\n"
    "# Ref     Val       Package       PosX       PosY       Rot  Side\n"
    + placements("{ref:10}{value:10}{package:9}{x:9.4f}  {y:9.4f}   90.0000  top")
    + "## End\n",
    "altium-banner.csv": "Pick and Place Locations\nC:\\boards\\a, b.csv\n\n"
    + "=" * 40
    + "\n"
    + "".join(f"Line {n}:   text\n" for n in range(9))
    + '"Designator","Comment","Layer","Footprint","Center-X(mm)","Center-Y(mm)","Rotation","Description"\n'
    + placements('"{ref}","{value}","TopLayer","{package}","{x}","{y}","0","0.1" pitch, or less"'),
    "altium-empty-line.csv": '"Designator","Footprint","Mid X","Mid Y","Layer","Rotation","Comment",\n""\n'
    + placements('"{ref}","{package}","{x}mil","{y}mil","T","90.00","{value}",'),
    "altium-old.txt": "Designator Footprint       Mid X      Mid Y TB   Rotation Comment\n\n"
    + placements("{ref:11}{package:9}{x:10}mm {y:8}mm  T      180.00 {value}, 5% part"),
    "altium-quoted.txt": "Units used: mm\n\n"
    "Designator Comment      Layer    Footprint Center-X(mm) Center-Y(mm) Description\n"
    + placements('{ref:11}"{value:5} 5%"   TopLayer {package:10}{x:<13}{y:<13}""'),
    "altium-bom.csv": "Comment,Description,Designator,Footprint,LibRef,Quantity,Value\n"
    'Cap,Capacitor,"C1, C2, C3",0402,Cap,3,100n\nRes,Resistor,"R1, R2",0603,Res1,2,10k\n'
    "LM358,Amplifier,U1,SO8,LM358,1,\n",
    "eagle-bom.csv": '"Qty";"Value";"Device";"Package";"Parts";"Description";\n'
    '"3";"100n";"C-EU";"C0402";"C1, C2, C3";"";\n'
    '"2";"10k";"R-EU";"R0603";"R1, R2";"";\n"1";"";"LM358D";"SO08";"U1";"";\n',
    "eagle-parts.txt": "Partlist exported from board.sch\n\nPart Value Device  Package Description\n"
    + placements("{ref:5}{value:6}DEVICE  {package:8}A part, of some kind")
    + "\nThis list was made by a program\n",
    "eagle-board.txt": "Part     Value    Package  Library  Position (mm)    Orientation\n\n"
    + placements("{ref:9}{value:9}{package:9}mine     ({x:5} {y:6})   R90"),
    "eagle.mnt": placements("{ref} {x:5.2f} {y:5.2f}  90 {value} LOW ESR {package}"),
    "fusion-front.csv": placements("{ref},{x},{y},90.00,{value},{package}"),
    "easyeda.csv": "ID\tName\tDesignator\tFootprint\tQuantity\tManufacturer Part\tSupplier Part\n"
    '"1"\t"100nF"\t"C1,C2"\t"C0402"\t"2"\t"CAP104"\t"C1525"\n"2"\t"0.1uF"\t"C3"\t"C0402"\t"1"\t"cap104"\t"C1525"\n'
    '"3"\t"10k"\t"R1,R2"\t"R0603"\t"2"\t""\t""\n"4"\t"LM358"\t"U1"\t"SOIC-8"\t"1"\t""\t"C7950"\n',
    "orcad.bom": "Board  Revised: Monday, May 4\nBill Of Materials     May 4     12:54:08\tPage1\n\n"
    "Item\tQuantity\tReference\tPart\n______________________________\n\n"
    "1\t3\tC1,C2,\t100n\n\t\tC3\n2\t2\tR1,\t10k\n\t\tR2\n3\t1\tU1\tLM358\n",
    "allegro-report.csv": "Design Name: board,,,\nComponent Report,,,\n"
    "REFDES,COMP_DEVICE_TYPE,COMP_VALUE,COMP_TOL,COMP_PACKAGE,SYM_X,SYM_Y,SYM_ROTATE,SYM_MIRROR\n"
    + placements("{ref},DEV_{package},{value},,{package},{x},{y},0.000,NO"),
    "pads-xy.csv": "PartType,RefDes,PartDecal,Pins,Layer,Orient.,X,Y,SMD,Glued\n"
    + placements("{value},{ref},{package},2,L1-TOP,0,{x},{y},Yes,No"),
    "pads-bom.txt": "Bill Of Materials for board.sch\n\n|Item|Qty|Reference|Part Name |Value|\n"
    "|----+---+---------+----------+-----|\n"
    "|1   |3  |C1-3     |CAP0402   |100n |\n|2   |2  |R1       |RES0603   |10k  |\n"
    "|    |   |R2       |          |     |\n"
    "|3   |1  |U1       |LM358     |     |\n",
    "diptrace-bom.csv": '"#";"RefDes";"Value";"Name";"Quantity"\n"1";"C1, C2, C3";"100n";"CAP_0402";"3"\n'
    '"2";"R1, R2";"10k";"RES_0603";"2"\n"3";"U1";"";"LM358";"1"\n"";"";"";"";"6"\n',
    "macrofab.xyrs": "#Designator\tX-Loc\tY-Loc\tRotation\tSide\tType\tValue\tFootprint\tPopulate\n"
    + placements("{ref}\t{x}\t{y}\t0\t1\t1\t{value}\t{package}\t1")
    + "R7\t1\t1\t0\t1\t1\t10k\tR0603\t0\n",
    "german.csv": "Stückliste;;;\nPos.;Anzahl;Bauteile;Wert;Gehäuse;Bemerkung\n1;3 Stk;C1..C3;100n;0402;\n"
    "2;2;R1 bis R2;10k;0603;\n3;1;R5;10k;0603;nicht bestückt\n4;1,0;U1;LM358;SO8;\nSumme;7;;;;\n",
    "french.csv": "Repère;Référence;Désignation;Qté;Boîtier\nC1 à C3;CAP-104;Condensateur;3;0402\n"
    "R1, R2;RES-103;Résistance;2;0603\nU1;LM358DR;Amplificateur;1;SO8\n",
    "chinese.csv": "序号,型号,位号,封装,数量,备注\n1,100n,C1，C2，C3,0402,3,\n2,10k,R1、R2,0603,2,\n"
    "3,10k,R8,0603,1,不贴\n4,LM358,U1,SOP-8,1,\n合计,,,,7,\n",
    "two-languages.csv": "位号 Designator,数量 Qty,MPN/House SKU\nC1~C3,3,CAP104\nR1/R2,2,RES103\nU1,1,LM358\n",
    "by-hand.txt": "RefDes     Description            Part #\nC1,2,3     0.1 uF ceramic, 0402   CAP104\n"
    "R1 R2      10 kOhm resistor       RES103\nU1         Dual amplifier         LM358DR\n",
    "sections.csv": "Designator,Value,Package\nCapacitors,,\nC1 - C3,100n,0402\nDo not populate,,\nR3,10k,0603\n"
    "Fitted parts,,\nR1 & R2,10k,0603\nU1,LM358,SO8\n",
    "template.csv": ",Bill of materials\n,Designator,Comment,Footprint,Quantity\n,C1 C2 C3,100n,0402,3\n"
    ',"R1, R2",10k,0603,2\n,"U1A, U1B",LM358,SO8,1\n,Approved,,Notes,6\n,Checked,,Date,\n',
    "remarks.csv": "Ref,Value\nC1 C2 C3,100n\nR1 and R2,10k\nU1 socketed,LM358\nMade with a program, 2020\n",
    "markdown.txt": "| Refs | Qty | Value |\n| --- | ---: | --- |\n| C1, C2, C3 | 3 | 100n |\n| R1, R2 | 2 | 10k |\n"
    "| U1 | 1 | LM358 |\n",
}


def write(folder, content, name="table.csv"):
    path = folder / name
    path.write_bytes(content if isinstance(content, bytes) else content.encode())
    return path


def imported(folder, content, name="table.csv", **options):
    return import_tables([write(folder, content, name)], **options)


def placed(result):
    return {part.name: part.per_board for part in result.job.parts if not part.skip}


def answered(result, answer=1):
    """What is placed once its only question has that answer."""
    (question,) = result.job.questions
    job = answer_question(result.job, question, question.answers[answer])
    return {part.name: part.per_board for part in job.parts if not part.skip}


def skipped(result):
    return [(part.designators, part.skip_reason) for part in result.job.parts if part.skip]


def warned(result, *words):
    return any(all(word in warning for word in words) for warning in result.warnings)


def asked(result, *words):
    return any(all(word in question.text for word in words) for question in result.job.questions)


def xlsx(**sheets):
    """A cell is a value, or a value and its number format."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in sheets.items():
        sheet = book.create_sheet(name)
        for row, column, value, number_format in _cells(rows):
            sheet.cell(row + 1, column + 1, value).number_format = number_format
    return _saved(book)


def xls(**sheets):
    book = xlwt.Workbook()
    for name, rows in sheets.items():
        sheet = book.add_sheet(name)
        for row, column, value, number_format in _cells(rows):
            sheet.write(row, column, value, xlwt.easyxf(num_format_str=number_format))
    return _saved(book)


def _cells(rows):
    for row, cells in enumerate(rows):
        for column, cell in enumerate(cells):
            yield row, column, *(cell if isinstance(cell, tuple) else (cell, "General"))


def _saved(book):
    data = io.BytesIO()
    book.save(data)
    return data.getvalue()
