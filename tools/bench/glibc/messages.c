// messages LOCALE dgettext|dngettext DOMAIN FOLDER
#include "bench.h"
#include <libintl.h>

static const char *domain;

static void pass_dgettext(void) {
  for (size_t i = 0; i < input_count; i++) sink += *dgettext(domain, inputs[i]);
}

static void pass_dngettext(void) {
  for (size_t i = 0; i < input_count; i++) sink += *dngettext(domain, inputs[i], "others", i);
}

int main(int argc, char **argv) {
  unsetenv("LANGUAGE");
  start(argv[1]);
  domain = argv[3];
  bindtextdomain(domain, argv[4]);
  measure(strcmp(argv[2], "dgettext") ? pass_dngettext : pass_dgettext);
}
