export const HELP = `Usage: argform [options] FORMAT [ARG...]
       argform --lint FORMAT...

Reads the arguments as the format says, and prints their typed values.
Options come before the format. Everything after it is a value.

Options:
  --json         Print JSON.
  --shell        Print shell assignments: eval "$(argform --shell FORMAT "$@")"
  --name NAME    The script's name, for messages and the usage line.
  --lint         Check formats.
  --explain      Show what each specifier takes and gives.
  --list-types   List the type codes.
  --types FILE   Add types: a module whose default export is a list of plugins.
  --version      Show the version.
  -h, --help     Show this help.

Formats (quote them: [] and * are globs):
  is             an int, then a string
  []3f32         exactly three float32s
  []1..s s       one or more strings, then one more
  n:i port?:ui16 labelled values, the second one optional

Exit status: 0 on success, 1 if the arguments do not fit or --lint finds an
error, 2 for a bad format or option.
`;
