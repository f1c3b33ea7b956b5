"""Files kept by hand: lists that are no table, things that are no part, and counts that could mislead."""

import pytest

from feeder_gui.importing.importer import import_tables
from feeder_gui.model.edits.answering import changed_parts
from feeder_gui.model.errors import InputError
from tests.importing.samples import imported, placed, skipped, write, xlsx

RVF = "Ref,Value,Footprint"
TWO = "\nR1,1k,0603\nC1,1n,0603"
PROSE = "".join(f"This is line {n} of the notes, which say how to build it\n" for n in range(350))
# fmt: off
CASES = {
    "counts first": ("2x 10k 0603\n3 pcs 100nF\n1xLM358", [1, 2, 3]),
    "bare counts": ("Parts:\n* 2 10k resistors\n* 3 100nF capacitors", [2, 3]),
    "counts last": ("My board\n\n10k 0603 x2\n100nF --- 3pcs\nLM358: 1", [1, 2, 3]),
    "designators first": ("R1, R2: 10k\nC1-C3 = 100n\nOLED1: SSD1306\nR3 DNP\nR4: 10 1%", [1, 1, 2, 3]),
    "designators last": ("- 10k 0603 (R1, R2)\n- 100n: C1, C2, C3", [2, 3]),
    "a line with no count": ("2x 10k\n3x 100n\nLM358", [2, 3], "LM358"),
    "a list that disagrees": ("2x 10k (R1, R2)\n4x 100n (C1, C2, C3)", [2, 3], "quantity is 4"),
    "a list led by designators of any letters": ("BTN1 RESET\n* C1 16pF\n* C2 1uF\n* R1 10k\nBZ1 Buzzer", [1] * 5),
    "a list with some designators": ("1x QX44\n2x 1k (R1, R2)\n1x 1n (C1)", [1, 1, 2]),
    "tables side by side": ("Ref,Value,,Ref,Value\nR1,1k,,C1 C2,1n\nR2,2k", [1, 1, 2], "column 4"),
    "a description of one word": (f"{RVF},Description{TWO}\nJ1,USB,,Optionnel", [1, 1, 1], "Optionnel"),
    "lines in quotes": ('"R1;""1k"";""0603"""\n"R2;""1k"";""0603"""', [2]),
    "a second list with no headings": ("Qty,Value,,,\n2,1k,,3x,1n\n1,2k,,2x,2n\n1,3k", [1, 1, 2], "beside"),
    "a part for a board": ("MPN,Description,Qty\nZJ-3161,Banana jack PCB,2", [2]),
    "a part that screws in": ("MPN,Description,Qty\nZJ-3161,Screw in banana jack,2", [2], "ZJ-3161"),
    "a figure with its unit": ("2x 10k\n3x 1n\n20 dB attenuator", [2, 3], "20 dB"),
    "a terminal's colours": ("\x1b[1mRef,Value\x1b[0m\n\x1b[32mR1 R2\x1b[0m,1k", [2]),
    "designators joined in another language": ("R1 e R2 - 68 R\nR3 und R4 - 1K5\nC1 - 1n", [1, 2, 2]),
    "a word for a designator before a dash": ("R1 - 1k\nC1 - 1n\nD1 - 1N4148\nON - green LED", [1, 1, 1, 1]),
    "whole lines in quotes": ('"Ref\tQty\tValue"\n"R1, R2\t2\t1k"\n"C1\t1\t1n"', [1, 2]),
    "designators after their block's letter": ("Ref,Value\nA C1,1n\nB C1,1n\nB R1,1k", [1, 2]),
    "a connector named as a thread": (f"{RVF}{TWO}\nJ7,M2,Maker_KK_1x06_P2.54mm", [1, 1, 1]),
    "a mark before the footprint": ("Ref,Description\nR1,1k R_0402\nR2 R3,nf R_0402", [1]),
    "notes that start with a designator": ("Ref,Value,Qty\nR1,1k,1\nC1,1n,1\nNotes:\nR1,gets warm", [1, 1]),
    "a short list of chips": ("Counter: ZD4518BE\nGate: ZD4070BCN\nTimer: ZE555P", [1, 1, 1], "Nothing counts"),
    "what is needed, of what was bought": ("Osa;Kpl\n1k 0603;2/10\n1n 0603;3+1/50", [2, 4], "Kpl", "3+1/50"),
    "a mark after a dash": ('Ref,Value\n"Q6, Q7 – DO NOT STUFF",ZQ240\nR1,1k', [1], "DO NOT"),
    "a mark within a description": ("Ref,Description\nR1,R 1k 0603\nR2,R N.C. 0603\nJ1,Jack N.C. DC", [1], "Jack"),
    "a mark in a supplier's place": ("Ref,Value,Supplier\nR1,1k,Shop\nC1,1n,np", [1, 1], "np"),
    "ticked designators": ("Ref,Value\n*R1,1k\nR1,1k\n*C1 *C2,1n", [1, 2]),
    "a row that is commented out": (f"{RVF}{TWO}\n//U1,ZL358,SO8", [1, 1], "commented"),
    "several counts in a line": ("8x 100 Ohm , 2 x 10k Ohm, 3 x 1n\n4 LEDs", [2, 3, 4, 8]),
    "a line with no count above the list": ("ZD5641AS display\n8x 100R\n4x 1n", [4, 8], "ZD5641AS"),
    "a net tie": (f"{RVF}{TWO}\nPT1,2PT_GND_TIE,2PT_GND_TIE", [1, 1]),
    "a connector named TP": (f"{RVF}{TWO}\nTP,Touch,1X08_SMD", [1, 1, 1]),
    "hardware in the designators' column": ("Ref,MPN\nR1,ZR-100\nR2,ZR-100\nM2.5 Screw 6mm,ZS-29301", [2]),
    "designators beside order quantities":
        ("Part,Value,Qty\nC1,1n,50\nC2-4,2n,100\nR1,1k,100", [1, 1, 3], "100"),
    "only the first designator":
        ("Ref,Value,Qty\nC1,1n,3\nC4,2n,2\nR1,1k,6\nR7,2k,1\nU1,ZL358,1\nQ1,ZQ138,1", [1, 1, 1, 2, 3, 6], "No row"),
    "a quantity for each run of rows":
        ("Ref,Value,Qty\nR1,1k,2\nR2,1k,\nC1,1n,3\nC2,1n,\nC3,1n,\nC4,2n,1\nR7,2k,1\nU1,ZL358,1\nQ1,ZQ138,1",
         [1, 1, 1, 1, 2, 3], "designators were"),
    "a count for each board in Japanese": ("名前,数\n1k 0603,基板につき２５個\n1n 0603,２枚", [2, 25], "25"),
    "a short mark before a designator": ("Ref,Value\nDNS D4,ZD503\nR1,1k", [1]),
    "a quote for an empty cell": ('Ref\tMPN\nL1\tZL-900\nL2\t〃\nFD1 FD2\t〃', [2]),
    "keys' legends as designators":
        ("".join(f"{key} {at}.5 2.5 0 DOME 4MM\n" for at, key in enumerate("!(+-0AB")), [7], "DOME"),
    "a series": ('Ref,Value\n"R101, R201, …, R401",1k\n"C1, C2, ... C6",1n', [4, 6]),
    "cells parted by slashes":
        ("Ref / Part number / Description\nR1, R2\xa0/ ZR-100 / 1k 1/4W\nC1 / ZC-200 / 1n", [1, 2]),
    "values before designators": ("Parts\n\n| 1n     C8\n| 1n     C9\n| 120    R3\n| ZL358  U1   (.75)", [1, 1, 2]),
    "designators under another heading":
        ('Part #,Qty,Mfr. #\nPower,1,ZP-100\n"C1,3,6",,ZC-200\nR1 ~ R4,,ZR-300\nDisplay,1,ZD-400', [1, 1, 3, 4]),
    "a sheet's number is no quantity":
        ('Part,Value,Sheet\nR1,1k,1\nR2,2k,1\nR3,3k,1\nR4,4k,1\n"C1, C2",1n,1\nC3,2n,2', [1, 1, 1, 1, 1, 2]),
    "designators joined by a plus": ("C1 + C2 22p\nC3 10n\nR1 1k", [1, 1, 2]),
    "stars among typed designators": ("R1 = 1k\nR2 = 2k\nC3, C4*, C5* = 100 nF", [1, 1, 3]),
    "notes under a typed list": ("R1 = 1k\nD3 = 1N4148\nNotes:\nD3 is there to protect the input from spikes", [1, 1]),
    "a summary under the list": (f"{RVF}{TWO}\nR2,1k,0603\n2x,1k,0603", [1, 2], "no designator"),
    "a comma after typed designators": ("C1 100nF\nD1, D2, Schottky\nR1 1k", [1, 1, 2]),
    "a circuit board by name": ("MPN,Description,Qty\nZR-100,1k,2\nZB-200,Badge Circuit Board,1", [2]),
    "programming pads by their cable": ("Ref,Value,Notes\nR1,1k,\nCN3,TC2030-IDC,6 pin", [1, 1], "CN3"),
    "a touch electrode": (f"{RVF}{TWO}\nJ3,Touch,Touch_capacitive", [1, 1, 1], "J3"),
    "a column for each board, and their total":
        ("Value,Main,Lamp,Total\n1k,2,,2\n2k,,3,3\n1n,1,1,2\n2n,4,2,6\nZL358,1,,1", [1, 2, 2, 3, 6], "Lamp"),
    "a table under prose": (PROSE + RVF + TWO, [1, 1]),
    "columns under prose": (PROSE + "Ref   Value   Footprint\nR1    1k      0603\nC1    1n      0603", [1, 1]),
    "a sentence among few rows":
        ("Ref    Part   Qty\nR1,R2  1k     2\nThe next 2 parts are for the amplifier.\nC1     1n     1", [1, 2]),
    "HTML within text": ("# Parts\n<table><tr><td>Ref<td>Value<tr><td>R1<br>R2<td>1k</table>", [2]),
    "HTML within a cell": ('Ref,Value,Description\nR1,1k,"<table><tr><td>Part<td>Package</table>"', [1]),
    "a count under #": ("Part,#\n1k 0603,4\n1n 0603,2\nQX44,1", [1, 2, 4], '"#"'),
    "large counts": ("Osa,Kpl\n1k 0603,41\n1n 0603,64\nQX44,32", [32, 41, 64], "Kpl"),
    "numbers and counts alone": ("QC188R71C104,4\nZL358DR,1", [1, 4], "Column 2"),
    "connectors alone": ("Nro;Tunnus;Arvo\n1;P1;XH 2-pin\n2;P2;XH 2-pin\n3;TR1;ZM101B", [1, 2]),
    "a word that counts once": ("Ref,Value,Qty\nPOT,10k,2\nR1,1k,1\nC1,1n,1", [1, 1, 1], "POT"),
    "times beside a designator": ("Ref,Value\nR1 (x4),1k", [1], "quantity is 4"),
    "an unknown column that disagrees": ("Ref,Value,Kpl\nR1,1k,4\nC1,1n,2\nU1,QX44,1", [1, 1, 1], "quantity is 4"),
    "a product": ("Value,Qty\n1n,2*4\nQX44,1", [1, 8], "2*4"),
    "a second figure": ("Value,Qty\n1k,2 (4 for stereo)\n1n,2 (1 spare)", [2, 2], "stereo"),
    "a basket": ("Value,Qty\n1k,100\n2k,100\n1n,50\n2n,50\nQX44,1", [1, 50, 50, 100, 100], "ordered"),
    "no designator and no quantity column": (f"{RVF}{TWO}\n-,QX44,SO8", [1, 1], "QX44"),
    "a range in brackets": ("Ref,Value\nR(1-3),1k\nC1,1n", [1, 3]),
    "densities of one footprint": (f"{RVF}\nR1,1k,RESC1608X55N\nR2,1k,RESC1608X55M", [2]),
    "a word for a value": (f"{RVF}{TWO}\nC2,vide,0603", [1, 1, 1], "vide"),
    "a datasheet's words": (f"{RVF},Description\nU1,ZL100,SOT-23,LDO stable at no load", [1], "no load"),
    "a description after the designators":
        ('MPN,Ref,Qty\nZR-1,R1-R4 47R,4\nZJ-2,J6 1 by 4 header,1\nZU-3,"IC1-IC3, BMS",3\nZJ-1,J1,1', [1, 1, 3, 4]),
    "the same with no quantity": ("MPN,Ref\nZR-1,R1-R4 47R\nZC-1,C1 C2 100n", [2, 4]),
    "a space within a name": ('Ref,Value,Qty\n"Q1-Q3, TTL Q1",ZQ-138,4\nR1,1k,1', [1, 4]),
    "a label of several words": (f"{RVF}{TWO}\nWeBo D1 Mini1,ZM-8266,SO8", [1, 1, 1], "WeBo D1 Mini1"),
    "a name among order quantities":
        ("Ref,Value,Qty\nR1,1k,10\nC1 C2,1n,25\nU1,QX44,3\nRshunt,1m,10", [1, 1, 1, 2], "25"),
    "a list that runs into the next cells":
        ('Qty,Value,Parts,,,Note\n4,1n,"C1, C2,","C3,",C4,\n1,1k,R1,,,', [1, 4]),
    "figures for designators": ("Qty,MPN,Schematic Reference\n1,ZU-1614,1\n1,ZC-106,1\n6,ZR-103,6", [1, 1, 6]),
    "a second line of headings":
        ("Qty,MPN,SKU,SKU,URL,URL,MOQ\n,,Shop,Shop,Shop,Shop,Shop\n2,ZR-103,,,,,\n1,ZC-106,,,,,", [1, 2]),
    "a count after missing cells": ("Description\tFootprint\tQty\n1k\t0603\t4\nZL358 amplifier\t2", [2, 4]),
    "one shop's quantities":
        ("Ref,Value,Qty,Qty\nR1 R2,1k,2,\nC1,1n,10,\nC2,2n,1,\nU1,QX44,1,1", [1, 1, 1, 2], "is 10"),
    "a heading that looks like a designator": ("R1\t1k\nC1\t1n\nI2C\nR2,R3\t2k\nC2\t2n", [1, 1, 1, 2]),
    "a row that lost its separator": ("Ref;Value;Case\nR1;1k;0603\nR2,R3 390 Ohm\nC1;1n;0603", [1, 1], "390 Ohm"),
    "a first row with no value": ("BAT1\tCR2032\nR1\t1k\nC1\t1n\nC2\t1n", [1, 1, 2]),
    "a price among the quantities": ("Ref,Qty,Value\nR1,1,1k\nC1,1,1n\nPrice,$25.05,", [1, 1]),
    "few values beside coordinates":
        ("C1\t1.5\t2.5\t90\t1uF\tC0805\n" + "".join(f"D{n}\t{n}.5\t3.5\t0\t\tLED_R5\n" for n in range(1, 6)), [1, 5]),
    "wide letters": ("1. ブザー ＱＸ４４（店）x 1\n2. コンデンサー１０μＦ ×３\n3. 抵抗 1kΩ x 2", [1, 2, 3]),
    "a paragraph with no count": ("R1, R2: 10k\n\nLED red, part ZL9294SEC\n\nC1: 100n", [1, 2], "ZL9294SEC"),
    "several parts for a board": ("Value,Qty\n1k,2\nSMA connector,1\nSMA PCB,3", [1, 2, 3]),
    "a star for a footnote":
        (f'{RVF}\n"R1,R2*",1k,0603\nC1,1n*,0603\nC2**,2n,0603\n* not fitted', [1, 1], "not fitted"),
    "a script's lists": ("R;0805;10k;['R5', 'R6']\nC;0805;1n;['C1']\nR;0805;1k;['R1', 'R2', 'R3']", [1, 2, 3]),
    "counts in brackets": ("Parts:\n- 100nF capacitor\t(2)\n- push button (1)\n- 10k 0603 (4)", [1, 2, 4]),
    "counts before and designators behind": ("2x 0.1u   C2,C10\n1x 1u  C1\n3x 1k  R1,R2,R3", [1, 2, 3]),
    "only a link for a name": ("Name,Qty\n1k 0603,2\nhttps://shop.example/item/7?x=1,3", [2, 3], "shop.example/item/7"),
    "bullets with no counts": ("* 470uF cap\n* Orange LED\n* Fuse\n* 510R 0603\n* ZL358", [1] * 5, "Nothing counts"),
    "a table with no counts":
        ("Value,Package,Qty\n1k,0603,\n2k,0603,\n1n,0402,\nZL358,SO8,\nQX44,SO8,", [1] * 5, "Nothing counts"),
    "two parts on a row": ('Ref,Value,MPN\n"C1, C2","2.2uF, 100nF","ZC-225, ZC-104"\nC3,100nF,ZC-104', [1, 2], "C2"),
    "two figures of one part": ('Ref,Value\n"L1, L2",600R/100MHz\n"C1, C2",100nF/0.1uF\n"C3, C4","1u, 5V"', [2, 2, 2]),
    "types for designators": ("Part,Value,Device\nZP1700-3.3V,,LDO3\nZP1702-5V,,LDO3\nR1,1k,R\nC1,1n,C", [1] * 4),
    "colours for designators": ("Ref,Value,Device\nRED,,ZD-20\nGREEN,,ZD-20\nR1,1k,R\nC1,1n,C", [1] * 4),
    "a word on two rows": (f"{RVF}{TWO}\nHEADER,1x16,SO8\nHEADER,1x16,SO8", [1, 1, 1], "repeats the row above"),
    "two words for a designator": (f"{RVF}{TWO}\nPIN HEADER,1x16,SO8", [1, 1, 1], "PIN HEADER"),
    "a blank for a designator": (f"{RVF}{TWO}\n,QX44,SO8", [1, 1], "QX44"),
    "a part number with spaces":
        ("MPN,Description,Qty\nZT1614-SSFR,MCU,1\nK2-1112,switch,2\n,10k 0805,6\nRV09 B100K B104,pot,1", [1, 1, 2, 6]),
    "a line of order codes": ("Qty,Code,Description\n4,ZC-124,100n\n2,ZR-82,1k\n" + "124,82," * 6, [2, 4]),
    "a wide cell before the quantity":
        ("Comment  Pattern   Quantity  Components\n"
         + "".join(f"{n}k       0603             1  R{n}\n" for n in range(1, 9))
         + "JST      JST CONNECTOR 2-PIN    2    P4, P5            Header, 2-Pin", [1] * 8 + [2]),
    "two types on a row": ('Ref,Value\n"U1,U7","ZL7660M/TR,ZM393"\nR1 R2,1k', [1, 1, 2], "U1 and U7"),
    "two types for three pieces": ('Ref,Value\n"U1,U2,U7","ZL7660,ZM393"\nR1 R2,1k', [1, 1, 1, 2], "ZL7660,ZM393"),
    "a comma within a number": ('Ref,Value\n"D1,D2","ZAT54S,215"\n"R1,R2","4,7k"', [2, 2]),
    "two known words in one heading":
        ("Part     Value    Package  Digi-Key PN\nC1       1uF      C025     399-9871-1-ND\n"
         "CF-CARD  ZN7E50   3M-N7E   3M5455-1-ND\nCON1     BUS      HDR 50P  732-5414-1-ND", [1, 1, 1]),
    "a sheet's number before the designator": (f'{RVF}\n"0.C1, 1.C1",1n,0603\n2.R0,1k,0603\n12.R1,1k,0603', [2, 2]),
    "names of pieces that look like none":
        ("Part,Value,Package\n1a,1k,0603\n2a,1k,0603\n3b,1k,0603\n4c,1n,0603", [1, 3]),
    "tabs after the commas": ('J1,\t\tUSB socket\nU1,\t\tZL358\n"C1,C3",\t1uF 0603\nC4-C7,\t1nF 0603', [1, 1, 2, 4]),
    "a report in sections":
        ("Parts Missing Footprints\n-----\n\nAssembly BOM\n------\n2496923  3   2u2     0603    C102 C103 C118\n"
         "2059317  1   619     0603    R206\n2074873  1   ZP3335  MSOP-8  IC104", [1, 1, 3]),
    "only links beside the designators":
        ("Ref,Qty,Link\nC1 C2,2,https://shop.example/a_ZC0603104_C3.html\nC3,1,https://shop.example/b", [1, 2]),
    "ranges in words": ("C6 à C9 : 1nF\nR1 to R3: 1k", [3, 4]),
    "stars for times": ("1*ZT8\n4*10µF\n9*220 Ohm\nC 0.1u * 3", [1, 3, 4, 9]),
    "a star within a type": ("2x 1k\n3x 1n\n- 74*27 (SOIC14)", [2, 3], "74*27"),
    "a link after a colon": ("1x ZT644: https://shop.example/a\n2x jack: https://shop.example/b", [1, 2]),
    "bare lines": ("100uF capacitor\n1k resistor\n1k resistor\nZE555\n47R resistor", [1, 1, 1, 2], "Nothing counts"),
    "words among designators":
        ("Q1,Q2   ZQ-138\nR1-R4   10K 0805\nFLASH,RESET  4x2mm button\nC1      1uF 0805", [1, 2, 2, 4]),
    "a last line with no count": ("R1: 1k\n\nC1: 1n\n\nMini USB socket to fit the pads", [1, 1], "Mini USB"),
    "one word on several rows": ("Value,Qty\nLED,1\n1k,3\nLED,2", [1, 2, 3], "kept apart"),
    "an order list below": (f"{RVF}{TWO}\nR2,2k,0603\nR3,3k,0603\n1,1k,0603\n1,1n,0603", [1] * 4, "no designator"),
    "figures that are designators": (f"{RVF}{TWO}\nR2,2k,0603\n1,Button,ZS-6\n2,Button,ZS-6", [1, 1, 1, 2]),
    "what is left to buy": ("Ref,Value,Qty,Qty to buy\nR1 R2,1k,2,0\nC1,1n,1,0\nC2,2n,1,1", [1, 1, 2]),
    "nothing but zeros": ("Ref,Value,Qty\nR1 R2,1k,0\nC1,1n,0\nC2,2n,0\nC3,3n,1", [1], "quantity is 0"),
    "a quantity only where it is not 1":
        ("Ref,Value,Size,Qty,Note\nC1 C2,1n,603,2\nR1,1k,603,\nR2,2k,603,\n,ZF52840,73-pin,,new", [1, 1, 2], "ZF52840"),
    "an empty column of designators": ("MPN,Ref,Qty\nZR-103,,2\nZC-104,,\nZU-358,,1", [1, 2], "ZC-104"),
    "two colours on a row": ('Ref,Value\n"LED1,2","RED, GREEN"\nD1-D3,Red/Green', [1, 1, 3], "RED, GREEN"),
    "two values with their ratings":
        ('Ref,Description\n"R1,R2","10k 1%, 4k7 5%"\n"C1,C2","1n, 0603"', [1, 1, 2], "4k7"),
    "one number on two diodes":
        ("Ref,Value,Footprint,MPN\nD2,6V2,SOD-80,ZV55C3V3\nD3,3V3,SOD-80,ZV55C3V3", [1, 1], "6V2"),
    "one number on two lamps": ("Ref,Value,Footprint,MPN\nD2,1V8,LED0603,ZV55\nD3,3V3,LED0603,ZV55", [2]),
    "one number on two fuses": ("Ref,Value,MPN\nF1,1A fast,ZF-451\nF2,2A fast,ZF-451", [1, 1], "2A"),
    "two types with a slash": ('Ref,Value\n"Q1, Q2",ZC847 / ZC857\nD1-D3,1N4148/1N4448', [1, 1, 3], "ZC857"),
    "counts for colours": ("3x LED 0805 (2 red, 1 green)\n3x 1k (2 for the lamps, 1 spare)", [1, 2, 3], "2 red"),
    "two values and no designators": ('Value,Qty\n"1k, 10k",4\n"1n, 50V",2', [2, 2, 2], "1k, 10k"),
    "so many of each": ("2 each of 1k, 10k, 100k\n1 each 22pF and 100nF", [1, 1, 2, 2, 2]),
    "a value in a remark": ("Ref,Value,Note\nR1-R3,10k,R2 is 4k7", [1, 2], "R2 is 4k7"),
    "colours in a remark": ('Ref,Value,Note\nD1-D3,LED,"D1, D3 red, D2 green"', [1, 2], "D2 green"),
    "several parts on a line": ("R1 10k, R2 4k7, R3, R4 1k\nC1 100n, 50V\nQ1 ZC847; Q2 ZC857", [1, 1, 1, 1, 1, 2]),
    "a type that looks like a battery": ("3x BAT54 SOT-23\n2x 1k\nZL358 SO-8 ×1", [1, 2, 3]),
    "all but one": ("Ref,Value\nR1-R6 except R4,10k\nR4,1k", [1, 5]),
    "cases in the headings": ("Ref,Value\n0402 resistors,\nR1 R2,10k\n0805 resistors,\nR4,10k", [1, 2]),
    "cases in a list's headings": ("0402 parts\n4x 10k\n2x 1k\nResistors 0805\n2x 10k", [2, 2, 4]),
    "tolerances in the headings": ("Resistors 5%\nR1, R2: 10k\n\nPrecision 0.1%\nR4: 10k", [1, 2]),
    "voltages in the headings":
        ("".join(f"## Capacitors, {n}6 V\n|Ref|Value|\n|-|-|\n|C{n}|10uF|\n|C1{n}|1n|\n" for n in (1, 2)), [1] * 4),
    "kinds in the headings": ("Ceramic capacitors\n2x 10uF\nTantalum capacitors\n1x 10uF", [1, 2], "Tantalum"),
    "uses in the headings": ("Ref,Value\n5V supply,\nC1,100n\n12V supply,\nC2,100n", [2]),
    "a section for each channel": ("1x ZL358\n\nPer channel (4 channels):\n2x 10k\n1x 1n", [1, 1, 2], "4 channels"),
    "a note on colours": (f"{RVF}{TWO}\nRows in red are not fitted", [1, 1], "by its colour"),
    "a column for the board": ("Board,Ref,Value\nMain,R1 R2,1k\nMain,C1,1n\nLid,R1-R3,1k\nLid,C1,1n", [1, 2], "again"),
    "boards by their titles": ("Sender board\n4x 1k\n2x 1n\n\nReceiver board\n3x 1k\n5x 2n", [2, 5, 7], "Receiver"),
    "a sparse column for a board": ("Value,Main PCB,Front PCB\n1k,4,2\n1n,3,\n2k,,8\nZL358,1,", [1, 3, 4], "Front"),
    "values that KiCad calls mixed": (f'{RVF}{TWO}\n"J1,J2",DE9,-- verschiedene Werte --', [1] * 4, "verschiedene"),
    "a number for each designator": ('Ref,Description,MPN\n"U1, U2",LDO,"ZS1117-3.3\nZS1117-5.0"', [1, 1], "ZS1117"),
    "a slash within a number": ('Ref,Value\n"SW1,SW2",ZTSM-62K-T/R(SN431)', [2]),
    "second sources": ('Ref,Value,MPN\nC1 C2,1n,"ZC0603-102, ZK0603-102"', [2]),
    "one number on two headers": ("Ref,Value,MPN\nJ1,1x3,ZH-1011\nJ2,1x10,ZH-1011", [1, 1], "1x10"),
    "headings over a list": (f"{RVF},Qty\nC1 : 1x 10nF\nC3,C9 : 2x 22nF\nD1 : 1x ZAT85", [1, 1, 2]),
    "a word with no footprint":
        (f"{RVF}{TWO}\nR2,2k,0603\nR3,3k,0603\nR4,4k,0603\nANTENNA,868 whip,", [1] * 6, "ANTENNA"),
    "a word for many pieces": ("Ref,Value,Qty\nR1,1k,1\nC1,1n,1\nPins,Socket pins,64", [1, 1, 64], "Pins"),
    "a mark with a letter missing": (f"{RVF},Critical{TWO}\nR2,2k,0603,DoNoPlace", [1, 1]),
    "a star before a value": (f"{RVF}{TWO}\nC2,*2n,0603\n* = not fitted", [1, 1], "row 5"),
    "either of two": (f"{RVF},Note{TWO}\nU2,ZW25,SO8,\nU3,ZW26,SO8,Fit either U2 or U3", [1] * 4, "either"),
    "for prototypes": (f"{RVF},Note{TWO}\nR2,2k,0603,Prototype only", [1, 1, 1], "Prototype"),
    "a dash for a quantity": ("Ref,Value,Qty\nR1,1k,1\nR2,2k,-\nC1,1n,1", [1, 1, 1], "dash"),
    "a section for hand work": (f"{RVF}{TWO}\nHand soldered after reflow\nR2,2k,0603", [1, 1, 1], "Hand"),
    "a value still to be decided": (f"{RVF}{TWO}\nR2,TBD,0603", [1, 1, 1], "TBD"),
    "a column of what is not fitted": (f"{RVF},DNP Designators\nR1-R3,1k,0603,R3\nC1,1n,0603,", [1, 2]),
    "one number on two dielectrics": ("Ref,Value,Dielectric,MPN\nC1,1n,C0G,ZC188\nC2,1n,X7R,ZC188", [1, 1], "X7R"),
    "two names of a dielectric": ("Ref,Value,MPN\nC1,1n C0G,ZC188\nC2,1n NP0,ZC188", [2]),
    "one number with two programs":
        ("Ref,MPN,Note\nU1,ZT85,programmed with A1\nU2,ZT85,programmed with B2", [1, 1], "B2"),
    "two symbols of one part":
        ("Parts;Value;Device;Package;Description\nC1;1n;C-EUC0402;C0402;CAP, European symbol\n"
         "C2;1n;C-USC0402;C0402;CAP, American symbol", [2]),
    "a case without its nought": (f"{RVF}{TWO}\nR2,1k,603", [1, 2]),
    "a column for the unit": ("Ref,Value,Unit\nC1,10,nF\nC2,10,pF\nC3,0.01,uF", [1, 2]),
    "second sources under a stock number":
        ("Internal PN,Ref,Description,MPN\n100-12,R1 R2,RES 10K,ZR-103\n100-12,R1 R2,RES 10K,ZV-103", [2]),
    "a lamp of two colours": ("Ref,Value\nD1 D2,Dual LED red/green\nR1,1k", [1, 2]),
    "an indented list":
        ("Level,MPN,Rev,Description,Qty,Ref\n0,800-12,B,\"PCBA, LAMP\",1,\n"
         "1,100-12,A,RES 1K,2,R1-2\n1,110-44,A,CAP 1N,1,C1", [1, 2]),
    "two assemblies in one list":
        ("MPN,Description,Ref\n800-1,PCBA MAIN,\n100-1,RES 1K,R1 R2\n"
         "800-2,PCBA KEYS,\n100-2,RES 2K,R1-R3", [2], "again"),
    "a lot size": ("Lot size: 25\n\nMPN,Qty\nZR-103,50\nZC-104,75\nZU-031,25", [1, 2, 3], "25 boards"),
    "as many as the bare boards":
        ("MPN,Description,Qty\nZP-1042,Bare PCB,25\nZR-103,1k,50\nZU-031,MCU,25", [1, 2], "25"),
    "bare boards in fives": ("MPN,Description,Qty\nZP-1042,Bare PCB,5\nZR-103,1k,2\nZU-031,MCU,1", [1, 2]),
    "a range cut short": ("Ref,Value\nD101-04,ZD4148\nR1,1k", [1, 1], "D101-04"),
    "gates on rows of their own":
        ("Ref,Value,Qty\nU1A,ZL358,1\nU1B,ZL358,1\nC1A,1n,1\nC1B,1n,1", [2, 2], "U1A and U1B"),
    "a symbol's number for a value": ("Ref,Comment,Footprint\nR1 R2,Res2,0603\nR6,Res2,0603", [1, 2], "kept apart"),
    "resistors and networks on a row": ('Ref,Value,Footprint\n"R6,R7,RN1",1k,"R:R_0603,R:R_Array_4x0603"', [1, 2]),
    "two footprints on a row": (f'{RVF}\n"R6,R7",1k,"R:R_0603,R:R_0805"\nC1 C2,1n,"0603, 50V"', [1, 1, 2], "R_0805"),
    "a total beside the headings": ("Наименование;Количество;Цена;Сумма;912.07\nРеле;8;13;104\n1k;2;1;2", [2, 8]),
    "a basket with no headings":
        ('"WSL 16G";4\n"X7R-G0805 100N";6\n"SMD-0805 33,0";5\n"P6SMB 27A";1', [1, 4, 5, 6], "Column 2"),
    "times before the count": ("1. x1 ZS1117 3v3\n2. x4 100nF 1206\n3. [new] x2 10k", [1, 2, 4]),
    "the board by that name": ("Ref,Qty,Description\nR1,1,1k\nBoard,1,Proto\nC1,1,1n", [1, 1]),
    "unlike tables side by side":
        ("Value,Qty,MPN,,PN,Qty\n1n,6,,,ZA58,2\n2n,5,ZC-101,,ZB171,1\n1k,1,,,,", [1, 5, 6], "each list"),
    "values typed once":
        ("Package,Value,Ref,Tol\n0805,10k,R1,1%\n,,R2,1%\n,,R3,1%\n,1k,R4,1%\n,,R5,1%", [2, 3], "row above"),
    "blank rows with words of their own":
        ("Ref,Value,Use\nJ1,2x10,Bus\nJ2,,Radio\nJ3,,Power\nJ4,,Fan", [1, 1, 1, 1]),
    "Altium's word for no value":
        ("Ref,Comment,Footprint\nU1,Comment,SOIC-8\nU2,Comment,SOIC-8\nR1,1k,0603", [1, 1, 1], "kept apart"),
    "a screw terminal": (f"{RVF}\nJ2 J3,M03-SCREW-5MM,block3\nR1,1k,0603", [1, 2], "SCREW"),
    "a logo's small size, and a licence":
        (f"{RVF}\nG1,ZLOGO,ZZ-LOGO-MINI\nU4,CC_LICENSE,CREATIVE_COMMONS\nR1,1k,0603", [1]),
    "a logo as a chip": (f"{RVF}\nU2,ACME-LOGO4,ACME-MEDIUM\nR1,1k,0603", [1, 1], "LOGO4"),
    "part numbers with no headings or counts":
        ("Amp,ZM4580CG,SOP8\nJack,Z1011-01LF,\nZener,ZD01-02V,SOD-123\nPlus,Z7809FA,TO-220\nMinus,Z7909FA,TO-220",
         [1] * 5, "ZM4580CG"),
    "two dashes in a range": ("Ref,Value\nR1 -- R32,1k\nC1,1n", [1, 32]),
    "two words for a description": ("Ref,Description\nR1,1k\nJ15,Leave empty", [1, 1], "Leave empty"),
    "dashes among the designators":
        ("Symbol,Description\n-,1k\n-,2k\n-,3k\nJ1 J2,Header\nR1,4k", [1, 2], "no designator"),
    "a misspelt way of mounting": (f"{RVF}\nLED1,ZL100,Trough-hole", [1]),
}
# fmt: on


def questions(result):
    return [question.text for question in result.job.questions]


def after_the_other_answer(result):
    (question,) = result.job.questions
    return [part for part in changed_parts(result.job.parts, question.answers[1].changes) if not part.skip]


@pytest.mark.parametrize("name", CASES)
def test_loose_file(tmp_path, name):
    text, counts, *words = CASES[name]
    result = imported(tmp_path, text)
    assert sorted(placed(result).values()) == counts
    assert all(word in text for word, text in zip(words, questions(result), strict=True))


@pytest.mark.parametrize(
    "row",
    [
        "Sign_Bin,Sign_Bin,Sign_Bin",
        "FRAME1,,A4",
        'GND,,"2,15/1,0"',
        "D25,MountingHole_Pad,mixed",
        "U$8,MY_LOGOS,MY_LOGOS",
        "J1,EXT,SolderWire_1x04",
        "B1,SB,,,Solder Bridge",
        "PCB1,Main board,,ZP-1001",
    ],
)
def test_what_is_plainly_no_part_is_skipped(tmp_path, row):
    result = imported(tmp_path, f"{RVF},MPN,Library{TWO}\n{row}")
    assert len(skipped(result)) == 1 and not questions(result)


@pytest.mark.parametrize(
    "row",
    [
        "G1,Tux,Tux_10mm",
        "U$3,,SHARE_ALIKE",
        "MT1,MT230_PLT,MT230_PLT",
        "J5,Conn_01x01,Pad_SMD_2mm",
        "J3,Conn_Pad_01x08,Conn_Pad_01x08",
        "AE1,Antenna,Meander_2.4GHz",
        "J3,Sensor,SensorPad",
        "U$6,STATION19 5MM,STATION_19",
        "MP1,Bumper,,ZJ-5003",
    ],
)
def test_what_shows_no_sign_of_a_component_is_asked_about(tmp_path, row):
    result = imported(tmp_path, f"{RVF},MPN{TWO}\n{row}")
    assert len(placed(result)) == 3 and len(after_the_other_answer(result)) == 2


@pytest.mark.parametrize(
    "row", ["Rs1,0.47,", "PL1,26WDP,", "JP1,,1X02", "RESET,PushButton,", "J1,Screw terminal,", "HALL1,,,ZH-4900"]
)
def test_a_sign_of_a_component_is_enough(tmp_path, row):
    result = imported(tmp_path, f"{RVF},MPN{TWO}\n{row}")
    assert len(placed(result)) == 3 and not questions(result)


@pytest.mark.parametrize("note", ["neosazovat", "takılmayacak", "nem kell beültetni", "לא להרכיב", "monteras ej"])
def test_a_note_that_is_not_understood_is_asked_about(tmp_path, note):
    result = imported(tmp_path, f"{RVF},Notes{TWO}\nR2,2k,0603,{note}")
    assert note in questions(result)[0] and len(after_the_other_answer(result)) == 2


@pytest.mark.parametrize("note", ["pull-up", "decoupling", "current limit", "I2C", "snubber", "Not Available"])
def test_an_ordinary_note_asks_nothing(tmp_path, note):
    assert not questions(imported(tmp_path, f"{RVF},Notes{TWO}\nR2,2k,0603,{note}"))


@pytest.mark.parametrize("link", ["[[https://shop.example/a_(1)][{}]]", "[{}](https://shop.example/a_(1))"])
def test_a_link_leaves_its_words(tmp_path, link):
    assert placed(imported(tmp_path, f"Name;Qty\n{link.format('1k 0603')};2\n1n;1")) == {"1k 0603": 2, "1n": 1}


@pytest.mark.parametrize(
    "text",
    [
        "* a box\n* two hinges\n* glue\n* paint\n* a switch\n* some wood",
        "Part,Reel size\n" + "".join(f"{n}k 0603,5000\n" for n in range(1, 9)),
        "Value,Package\n1k,0603\n1n,0603",
    ],
    ids=["shopping", "stock", "too few"],
)
def test_other_lists_with_no_counts_are_refused(tmp_path, text):
    with pytest.raises(InputError, match="simplest table"):
        imported(tmp_path, text)


def test_a_part_with_only_a_link_is_named_from_it(tmp_path):
    text = "Ref,Link\nC1,https://shop.example/caps/Acme_ZC0603104_x.html?id=7\nC2,https://www.shop.example/b"
    assert list(placed(imported(tmp_path, text))) == ["ZC0603104", "shop.example/b"]


def test_printed_lines_pasted_into_a_workbook_are_split(tmp_path):
    lines = [
        "1uF      EC100     2    C2, C3",
        "10k      0805N     3    R1, R2,",
        " " * 24 + "R3",
        "12M      XTAL1     1    X1",
    ]
    lines += ["2k       0805N     1    R4"]
    book = xlsx(BOM=[[line, "", "a note"] if line[0] != " " else [line] for line in lines])
    assert sorted(placed(imported(tmp_path, book, "bom.xlsx")).values()) == [1, 1, 2, 3]


def test_a_stray_designator_does_not_make_a_table_the_board(tmp_path):
    text = "|Part|Qty|\n|-|-|\n|1k 0603|2|\n|1n 0603|3|\n|ZL358|1|\n\nPins\n\n|GND|LOG|D4|\n|-|-|-|\n|low|\n"
    assert sorted(placed(imported(tmp_path, text)).values()) == [1, 2, 3]


TWO_BOARDS = f"{RVF}\nMain{TWO}\nR2,2k,0603\nFront panel\nR1,5k,0603\nR2,6k,0603\nR3,7k,0603\nH1,Lid,"


def test_designators_that_start_again_are_another_board(tmp_path):
    result = imported(tmp_path, TWO_BOARDS)
    (question,) = result.job.questions
    assert list(placed(result)) == ["1k 0603", "1n 0603", "2k 0603"]
    assert [answer.label for answer in question.answers] == ["Main", "Front panel", "All as one board"]
    assert [part.name for part in after_the_other_answer(result)] == ["5k 0603", "6k 0603", "7k 0603", "Lid"]


def test_modules_under_their_sockets_are_no_other_board(tmp_path):
    result = imported(tmp_path, f"{RVF}{TWO}\nU1 U2,Socket,DIP-8\nModules\nU1 U2,ZL358,DIP-8\nU3,ZT401,SO8")
    assert [question.topic for question in result.job.questions] == ["claims"] and "ZT401 SO8" in placed(result)


def test_only_like_cells_are_dealt_out_with_two_values(tmp_path):
    result = imported(tmp_path, 'Ref,Value,Package,Description\nR1 R2,1k/2k,0402/0603,"Resistor 1/8W"')
    assert [(part.name, part.description) for part in result.job.parts] == [
        ("1k 0402", "Resistor 1/8W"),
        ("2k 0603", "Resistor 1/8W"),
    ]


@pytest.mark.parametrize(
    ("sheet", "rows", "pieces"),
    [
        ("DNP", [["R3"], ["R4"]], 2),
        ("Not fitted", [["Ref", "Value", "Footprint"], ["R3, R4", "1k", "0603"]], 2),
        ("Assembly notes", [["Do not populate R3, R4."]], 2),
        ("Assembly notes", [["1", "R3 is optional"]], 4),
    ],
)
def test_another_sheet_may_take_pieces_off(tmp_path, sheet, rows, pieces):
    book = xlsx(BOM=[["Ref", "Value"], ["R1-R4", "1k"], ["C1", "1n"], ["C2", "2n"]], **{sheet: rows})
    result = imported(tmp_path, book, "bom.xlsx")
    assert placed(result)["1k"] == pieces and [sheet in text for text in questions(result)] == [True]


def test_a_list_of_changes_takes_nothing_off(tmp_path):
    book = xlsx(BOM=[["Ref", "Value"], ["R1-R4", "1k"], ["C1", "1n"]], History=[["R3 DNP"]])
    result = imported(tmp_path, book, "bom.xlsx")
    assert placed(result)["1k"] == 4 and not questions(result)


@pytest.mark.parametrize(("side", "pieces"), [("top", {"1k": 2, "1n": 2}), ("bottom", {"1n": 1, "2n": 1})])
def test_a_quantity_for_each_side_beside_the_designators(tmp_path, side, pieces):
    result = imported(tmp_path, "Ref,Value,Top Qty,Bottom Qty\nR1 R2,1k,2,0\nC1-C3,1n,2,1\nC9,2n,,1", side=side)
    assert placed(result) == pieces and not questions(result)


@pytest.mark.parametrize("copy", ["{name}_{n}", "Board_{n}-{name}", "{name}({n})"])
def test_a_panels_numbered_copies_are_joined_with_the_bom(tmp_path, copy):
    names = [copy.format(name=name, n=n) for n in (1, 2, 3) for name in ("R1", "C1")]
    positions = "Designator,Mid X,Mid Y\n" + "".join(f"{name},{at}.5,1.5\n" for at, name in enumerate(names))
    result = import_tables([write(tmp_path, RVF + TWO), write(tmp_path, positions, "pos.csv")])
    assert placed(result) == {"1k 0603": 3, "1n 0603": 3} and not questions(result)


def test_a_link_is_no_value(tmp_path):
    text = "Ref,Value,Comment\nL1,http://a.example/1,4.7uH\nC1,1n,Cap\nC2,,2n"
    assert list(placed(imported(tmp_path, text))) == ["4.7uH", "1n", "2n"]


def test_rows_that_were_not_read_can_be_added(tmp_path):
    result = imported(tmp_path, f'"R7,R8",2k,0603\n{RVF}{TWO}')
    added = after_the_other_answer(result)[-1]
    assert (added.name, added.per_board, added.designators) == ("2k 0603", 2, ("R7", "R8"))


def test_a_section_for_two_channels_can_be_multiplied(tmp_path):
    result = imported(tmp_path, "Value,Qty\nQX44,1\nEach channel (x2),\n1k,2\n1n,3")
    assert [part.per_board for part in after_the_other_answer(result)] == [1, 4, 6]


@pytest.mark.parametrize(("unit", "percent"), [("ppm", 0.005), ("‰", 5)])
def test_attrition_in_smaller_shares(tmp_path, unit, percent):
    result = imported(tmp_path, f"Part,Per board,Reel size,Attrition ({unit})\nZA-1,1,5000,50")
    assert result.job.parts[0].attrition_percent == percent and not questions(result)


@pytest.mark.parametrize(
    ("cell", "pieces"), [("64 and spares", 64), ("2*4", 8), ("4+2", 6), ("3/10", 3), ("about 3", 3)]
)
def test_a_rough_count_is_placed_and_asked_about(tmp_path, cell, pieces):
    result = imported(tmp_path, f"Value,Qty\n1k,2\n1n,{cell}")
    assert placed(result)["1n"] == pieces and len(after_the_other_answer(result)) == 1


@pytest.mark.parametrize("cell", ["30 cm", "some", "0/10"])
def test_a_row_with_no_count_can_be_placed_once(tmp_path, cell):
    result = imported(tmp_path, f"Value,Qty\n1k,2\n1n,{cell}")
    assert "1n" not in placed(result) and after_the_other_answer(result)[1].per_board == 1


def test_beside_accessories_the_connectors_may_be_off_the_board(tmp_path):
    parts = "Value,Qty\n1k 0603,4\nZL358,1\nBanana socket,2\nToggle switch,1\nPin header,1\nPCB,1"
    assert not questions(imported(tmp_path, parts))
    (question,) = imported(tmp_path, f"{parts}\nM3 screw,4").job.questions
    assert [item.parts for item in question.items] == [("Banana socket",), ("Toggle switch",), ("Pin header",)]


def test_a_short_sheet_has_the_columns_of_a_longer_one(tmp_path):
    headings = ["Label", "Value", "Qty"]
    main = [headings, ["R1", "1k", 1], ["R2", "2k", 1], ["C1", "1n", 1]]
    other = [headings, ["R1", "5k", 4], ["", "Socket", 2], ["", "Header", 3]]
    assert "Other" in questions(imported(tmp_path, xlsx(Main=main, Other=other), "bom.xlsx"))[0]
