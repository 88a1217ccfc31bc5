// Asks glibc about every code point, which would take too many calls from JavaScript.
//   scan LOCALE PROPERTY...   A property is upper, lower, width, or "is" and the name of a class.
// It prints a line for each property: every point where the value changes, and the value from there on.
#define _GNU_SOURCE
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <wchar.h>
#include <wctype.h>

int main(int argc, char **argv) {
  if (!setlocale(LC_CTYPE, argv[1])) return 1;
  for (int i = 2; i < argc; i++) {
    char kind = argv[i][0];
    wctype_t class = kind == 'i' ? wctype(argv[i] + 2) : 0;
    for (int point = 0, before = 0; point < 0x110000; point++) {
      int value = kind == 'i'   ? iswctype(point, class) != 0
                  : kind == 'u' ? (int)towupper(point) - point
                  : kind == 'l' ? (int)towlower(point) - point
                                : wcwidth(point);
      if (value != before) printf("%x:%d ", point, value);
      before = value;
    }
    putchar('\n');
  }
}
