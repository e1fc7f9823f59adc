# Hover an escape, a byte string or an element of the list.
PNG = b"\x89PNG\r\n\x1a\n"
RIFF = [0x52, 0x49, 0x46, 0x46]
GREETING = "Grüße\u200b"

# Select one of these lines, and hover the selection.
DUMPS = """
00 00 80 3F
6F 0C 84 05 48 65 6C 6C 6F A5 03 88 01 02
00000000: 7f45 4c46 0201 0100 0000 0000 0000 0000  .ELF............
"""
