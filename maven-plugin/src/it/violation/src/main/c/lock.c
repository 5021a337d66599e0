/* MIFARE Classic */
const unsigned char access_bits[] = {0x07, 0x8F, 0x0F};
