// ctype LOCALE iswalpha|wcswidth|translit|mbstowcs|wcstombs
// The inputs are UTF-8. Each is converted to what its function takes before the clock starts.
#include "bench.h"
#include <iconv.h>
#include <wchar.h>
#include <wctype.h>

#define ROOM (1 << 22)

static wchar_t **wides, wide[ROOM];
static char **narrows, narrow[ROOM];
static iconv_t to_ascii;

static void convert(iconv_t converter, void *from, size_t size, void *to) {
  size_t room = ROOM;
  sink += iconv(converter, (char **)&from, &size, (char **)&to, &room);
}

static void pass_iswalpha(void) {
  size_t letters = 0;
  for (size_t i = 0; i < input_count; i++)
    for (wchar_t *c = wides[i]; *c; c++) letters += iswalpha(*c) != 0;
  sink += letters;
}

static void pass_wcswidth(void) {
  for (size_t i = 0; i < input_count; i++) sink += wcswidth(wides[i], ROOM);
}

static void pass_translit(void) {
  for (size_t i = 0; i < input_count; i++) convert(to_ascii, wides[i], sizeof(wchar_t) * wcslen(wides[i]), narrow);
}

static void pass_mbstowcs(void) {
  for (size_t i = 0; i < input_count; i++) sink += mbstowcs(wide, narrows[i], ROOM);
}

static void pass_wcstombs(void) {
  for (size_t i = 0; i < input_count; i++) sink += wcstombs(narrow, wides[i], ROOM);
}

int main(int argc, char **argv) {
  start(argv[1]);
  iconv_t from_utf8 = iconv_open("WCHAR_T", "UTF-8");
  to_ascii = iconv_open("ASCII//TRANSLIT", "WCHAR_T");
  wides = malloc(input_count * sizeof *wides);
  narrows = malloc(input_count * sizeof *narrows);
  for (size_t i = 0; i < input_count; i++) {
    convert(from_utf8, inputs[i], strlen(inputs[i]) + 1, wide);
    wides[i] = wcsdup(wide);
    if (wcstombs(narrow, wide, ROOM) == (size_t)-1) return 1;
    narrows[i] = strdup(narrow);
  }
  const char *names[] = {"iswalpha", "wcswidth", "translit", "mbstowcs", "wcstombs"};
  void (*passes[])(void) = {pass_iswalpha, pass_wcswidth, pass_translit, pass_mbstowcs, pass_wcstombs};
  for (int i = 0; i < 5; i++)
    if (!strcmp(argv[2], names[i])) measure(passes[i]);
}
