/*
 * An ATmega328P at 16 MHz with a 16x2 display: RS on PB4, E on PB3, D4 to D7 on PD5 to PD2.
 *
 * It runs for a second of simulated time, or for --ms, and prints:
 *
 *     hex0: 48 69 20 ...    the codes of each row
 *     row0: |Hi      |      the same as text, with ? for all but printable ASCII
 *     cgram0: 04 0e ...     the rows of each of the eight glyphs
 *     busy: 0               how many writes the model said came too early
 *     stack: 41             the most bytes that the stack held
 *     pass_ns: 2386000      with readings: the time from the last one to the next request
 *
 * --mcu names another chip with these ports. --trace also prints each event, with its time in ns:
 *
 *     line: 40000125 e 1    a change of rs, e or d4 to d7
 *     sent: 40000125 39     a byte written to TWDR
 *     read: 40000125        a read of GPIOR0
 *
 * Each --pin MS:PIN:LEVEL drives one of A0 to A5 from that time on. Give them in order of time.
 *
 * Each WORD:BYTE is a reading. Whenever the image reads GPIOR0, it gets the next BYTE, and finds
 * the WORD in GPIOR2:GPIOR1. The run ends when it asks for one more than there are.
 *
 * The four reserved registers from 0xF0 hold the time in microseconds, in steps of four.
 *
 * The exit status is 1 if a write came too early, or the image crashed or left readings unread.
 * It is 2 for bad arguments.
 */

#include <elf.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include <avr_ioport.h>
#include <sim_avr.h>
#include <sim_elf.h>

#include <hd44780.h>

enum { WRONG = 1, BAD_ARGUMENTS = 2 };
enum { CYCLES_PER_US = 16, GPIOR0 = 0x3E, GPIOR1 = 0x4A, GPIOR2 = 0x4B, TWDR = 0xBB };
enum { CLOCK = 0xF0, CLOCK_BYTES = 4, TICK_US = 4 };
enum { OUT_MASK = 0xFE0F, OUT_SPH = 0xBE0E, OUT_SPL = 0xBE0D };
enum { COLUMNS = 16, ROWS = 2, ROW_STRIDE = 0x40, GLYPHS = 8, GLYPH_ROWS = 8 };
enum { CGRAM = 80, CGRAM_ADDRESS_MASK = 0x3F, SET_CGRAM_ADDRESS = 0x40 };
enum { MAX_READINGS = 64, MAX_CHANGES = 512, LAST_PIN = 5, MAX_MS = 600000 };

static hd44780_t lcd;
static FILE *out;
static const char *mcu = "atmega328p";
static avr_t *avr;
static int trace;
static long limit_ms = 1000;
static struct { long word, byte; } readings[MAX_READINGS];
static struct change { long ms, pin, level; } changes[MAX_CHANGES];
static int change_count, reading_count, requests;
static avr_cycle_count_t requested_at, pass_cycles;

static _Noreturn void fail(int status, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    fputs("error: ", stderr);
    vfprintf(stderr, format, arguments);
    fputc('\n', stderr);
    exit(status);
}

/* Reads a number that `end` follows, and steps over both. */
static int take_number(char **text, char end, long min, long max, long *number) {
    char *start = *text;
    *number = strtol(start, text, 10);
    return *text != start && *(*text)++ == end && min <= *number && *number <= max;
}

static void parse_options(char **options) {
    for (; *options; options++) {
        char *text = *options;
        if (strcmp(text, "--ms") == 0) {
            text = *++options;
            if (!text || !take_number(&text, '\0', 1, MAX_MS, &limit_ms))
                fail(BAD_ARGUMENTS, "--ms takes a number from 1 to %d", MAX_MS);
        } else if (strcmp(text, "--mcu") == 0) {
            mcu = *++options;
            if (!mcu) fail(BAD_ARGUMENTS, "--mcu takes a name such as atmega2560");
        } else if (strcmp(text, "--pin") == 0) {
            if (change_count == MAX_CHANGES)
                fail(BAD_ARGUMENTS, "give --pin at most %d times", MAX_CHANGES);
            struct change *change = &changes[change_count++];
            text = *++options;
            if (!text || !take_number(&text, ':', 0, MAX_MS, &change->ms) ||
                !take_number(&text, ':', 0, LAST_PIN, &change->pin) ||
                !take_number(&text, '\0', 0, 1, &change->level))
                fail(BAD_ARGUMENTS, "--pin takes a time, a pin and a level, such as 100:2:0");
        } else if (strcmp(text, "--trace") == 0) {
            trace = 1;
        } else if (reading_count == MAX_READINGS) {
            fail(BAD_ARGUMENTS, "too many readings; give at most %d", MAX_READINGS);
        } else if (take_number(&text, ':', INT16_MIN, UINT16_MAX, &readings[reading_count].word) &&
                   take_number(&text, '\0', 0, UINT8_MAX, &readings[reading_count].byte)) {
            reading_count++;
        } else {
            fail(BAD_ARGUMENTS, "`%s` is not a reading; write one such as 215:40", *options);
        }
    }
}

static void load(const char *path) {
    static elf_firmware_t firmware;
    Elf32_Ehdr header;
    FILE *file = fopen(path, "rb");
    if (!file) fail(BAD_ARGUMENTS, "cannot read %s: %m", path);
    int is_avr = fread(&header, sizeof header, 1, file) == 1 &&
                 memcmp(header.e_ident, ELFMAG, SELFMAG) == 0 && header.e_machine == EM_AVR;
    fclose(file);
    if (!is_avr || elf_read_firmware(path, &firmware) != 0 || firmware.flashsize == 0)
        fail(BAD_ARGUMENTS, "%s is not an ELF image for AVR; build one with scripts/cross", path);

    avr = avr_make_mcu_by_name(mcu);
    if (!avr) fail(BAD_ARGUMENTS, "simavr has no chip named %s", mcu);
    avr_init(avr);
    if (firmware.flashsize > avr->flashend + 1)
        fail(BAD_ARGUMENTS, "%s is too large for an %s", path, mcu);
    firmware.frequency = CYCLES_PER_US * 1000000;
    avr_load_firmware(avr, &firmware);
}

static unsigned long long in_ns(avr_cycle_count_t cycles) { return cycles * 1000 / CYCLES_PER_US; }

static void trace_line(avr_irq_t *irq, uint32_t level, void *name) {
    (void)irq;
    fprintf(out, "line: %llu %s %u\n", in_ns(avr->cycle), (char *)name, level & 1);
}

static void trace_byte(avr_t *avr, avr_io_addr_t address, uint8_t byte, void *unused) {
    (void)address, (void)unused;
    fprintf(out, "sent: %llu %u\n", in_ns(avr->cycle), byte);
}

/* Between the writes of its two halves the stack pointer can be 256 too low. */
static int stack_depth(void) {
    static int half_written;
    int next = (avr->flash[avr->pc] | avr->flash[avr->pc + 1] << 8) & OUT_MASK;
    int depth = half_written ? 0 : avr->ramend - (avr->data[R_SPL] | avr->data[R_SPH] << 8);
    half_written ^= next == OUT_SPH || next == OUT_SPL;
    return depth;
}

/* The model puts CGRAM on top of the second row, so this moves its cursor past DDRAM. */
static void after_transfer(avr_irq_t *irq, uint32_t busy, void *unused) {
    (void)irq, (void)unused;
    int is_instruction = !(lcd.pinstate & 1 << IRQ_HD44780_RS);
    if (busy && is_instruction && (lcd.datapins & ~CGRAM_ADDRESS_MASK) == SET_CGRAM_ADDRESS)
        lcd.cursor = CGRAM + (lcd.datapins & CGRAM_ADDRESS_MASK);
}

static void connect(char port, int bit, int line, char *name) {
    avr_irq_t *pin = avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ(port), bit);
    avr_connect_irq(pin, lcd.irq + line);
    if (trace) avr_irq_register_notify(pin, trace_line, name);
}

static void attach_display(void) {
    static char *data[] = {"d4", "d5", "d6", "d7"};
    hd44780_init(avr, &lcd, COLUMNS, ROWS);
    connect('B', 4, IRQ_HD44780_RS, "rs");
    connect('B', 3, IRQ_HD44780_E, "e");
    for (int line = 0; line < 4; line++) connect('D', 5 - line, IRQ_HD44780_D4 + line, data[line]);
    avr_irq_register_notify(lcd.irq + IRQ_HD44780_BUSY, after_transfer, NULL);
}

static void drive_pins(void) {
    static int done;
    for (; done < change_count && changes[done].ms * 1000000ULL <= in_ns(avr->cycle); done++)
        avr_raise_irq(avr_io_getirq(avr, AVR_IOCTL_IOPORT_GETIRQ('C'), changes[done].pin),
                      changes[done].level);
}

static uint8_t give_reading(avr_t *avr, avr_io_addr_t address, void *unused) {
    (void)address, (void)unused;
    if (trace) fprintf(out, "read: %llu\n", in_ns(avr->cycle));
    if (!reading_count) return 0;
    pass_cycles = avr->cycle - requested_at;
    requested_at = avr->cycle;
    int index = requests++;
    if (index >= reading_count) return 0;
    avr->data[GPIOR1] = (uint8_t)readings[index].word;
    avr->data[GPIOR2] = (uint8_t)((uint16_t)readings[index].word >> 8);
    return (uint8_t)readings[index].byte;
}

/* Reads that follow each other at once get the bytes of one value. */
static uint8_t give_time(avr_t *avr, avr_io_addr_t address, void *unused) {
    static avr_cycle_count_t latched_at;
    (void)unused;
    if (avr->cycle - latched_at > CYCLES_PER_US) latched_at = avr->cycle;
    return (uint8_t)(latched_at / (CYCLES_PER_US * TICK_US) * TICK_US >> 8 * (address - CLOCK));
}

static int count_busy(FILE *log) {
    char line[256];
    int count = 0;
    fflush(stdout);
    rewind(log);
    while (fgets(line, sizeof line, log)) count += strstr(line, "BUSY") != NULL;
    return count;
}

static void print_hex(const char *name, int index, const uint8_t *bytes, int count) {
    fprintf(out, "%s%d:", name, index);
    for (int i = 0; i < count; i++) fprintf(out, " %02x", bytes[i]);
    fputc('\n', out);
}

static void print_display(void) {
    for (int row = 0; row < ROWS; row++)
        print_hex("hex", row, lcd.vram + row * ROW_STRIDE, COLUMNS);
    for (int row = 0; row < ROWS; row++) {
        fprintf(out, "row%d: |", row);
        for (int column = 0; column < COLUMNS; column++) {
            uint8_t code = lcd.vram[row * ROW_STRIDE + column];
            fputc(' ' <= code && code <= '}' ? code : '?', out);
        }
        fputs("|\n", out);
    }
    for (int glyph = 0; glyph < GLYPHS; glyph++)
        print_hex("cgram", glyph, lcd.vram + CGRAM + glyph * GLYPH_ROWS, GLYPH_ROWS);
}

int main(int argc, char **argv) {
    if (argc < 2) fail(BAD_ARGUMENTS, "no image; usage: run ELF [OPTION ...] [WORD:BYTE ...]");
    parse_options(argv + 2);

    /* The model reports on standard output only, among much else. */
    out = fdopen(dup(STDOUT_FILENO), "w");
    FILE *log = tmpfile();
    if (!out || !log || dup2(fileno(log), STDOUT_FILENO) < 0)
        fail(WRONG, "cannot open a temporary file: %m");

    load(argv[1]);
    attach_display();
    avr_register_io_read(avr, GPIOR0, give_reading, NULL);
    for (int byte = 0; byte < CLOCK_BYTES; byte++)
        avr_register_io_read(avr, CLOCK + byte, give_time, NULL);
    if (trace) avr_register_io_write(avr, TWDR, trace_byte, NULL);

    avr_cycle_count_t limit = (avr_cycle_count_t)limit_ms * 1000 * CYCLES_PER_US;
    int state = cpu_Running, deepest = 0;
    while (avr->cycle < limit && requests <= reading_count && state != cpu_Done &&
           state != cpu_Crashed) {
        int depth = stack_depth();
        if (depth > deepest) deepest = depth;
        drive_pins();
        state = avr_run(avr);
    }

    int busy = count_busy(log);
    print_display();
    fprintf(out, "busy: %d\nstack: %d\n", busy, deepest);
    if (requests > reading_count) fprintf(out, "pass_ns: %llu\n", in_ns(pass_cycles));
    fflush(out);

    if (state == cpu_Crashed) fail(WRONG, "the image crashed at address 0x%x", avr->pc);
    if (busy) fail(WRONG, "%d writes came while the display was BUSY", busy);
    if (reading_count && requests <= reading_count)
        fail(WRONG, "the image had not finished its readings after %ld ms; raise --ms", limit_ms);
    return 0;
}
