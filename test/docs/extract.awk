# Takes the code out of a Markdown page, into files whose names start with the variable `out`.
#   .cpp      the cpp blocks as one program; unless they have a main function, they are its body
#   .txt      what it must print: the text blocks
#   .sh       the lines of console blocks that start with "$ "
#   .console  what those must print: the blocks' other lines
/^```/ {
  kind = kind == "" ? substr($0, 4) " " : ""
  next
}
kind == "cpp " { code = code $0 "\n" }
kind == "text " { printed = printed $0 "\n" }
kind == "console " && /^\$ / { commands = commands substr($0, 3) "\n" }
kind == "console " && !/^\$ / { answers = answers $0 "\n" }

END {
  if (code !~ /int main/) {
    code = "#include <iostream>\n#include <skewore/skewore.hpp>\nusing namespace skewore;\n" \
           "int main() {\n" code "}\n"
  }
  printf "%s", code > (out ".cpp")
  printf "%s", printed > (out ".txt")
  printf "%s", commands > (out ".sh")
  printf "%s", answers > (out ".console")
}
