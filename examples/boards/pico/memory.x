MEMORY {
    BOOT2 : ORIGIN = 0x10000000, LENGTH = 256
    FLASH : ORIGIN = 0x10000100, LENGTH = 2048K - 256
    RAM   : ORIGIN = 0x20000000, LENGTH = 256K
}

/* Picks the static out by its name, because `link_section` is an unsafe attribute. */
SECTIONS {
    .boot2 : { KEEP(*(.rodata.*SECOND_STAGE_LOADER*)) } > BOOT2
}
ASSERT(SIZEOF(.boot2) == 256, "the RP2040 cannot start without the static SECOND_STAGE_LOADER");
