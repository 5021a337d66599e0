// Protects sector 1: key A reads, key B writes. Can you see what goes wrong?
#include <MFRC522.h>

MFRC522 reader(10, 9);

byte trailer[16] = {
  0x71, 0xD0, 0x4B, 0x9E, 0x26, 0xC8,  // key A
  78, 77, 88, 0x69,
  0xE5, 0xA3, 0x08, 0x2F, 0x6D, 0x94   // key B
};

void protect() {
  reader.MIFARE_Write(7, trailer, 16);
}
