// Prints the man page ("man") or the Bash completion ("bash") from the commands' own tables.

#include <algorithm>
#include <iostream>

#include "app/commands/command.h"
#include "core/foundation/base/builtin.h"

namespace plumbline {
namespace {

bool isOption(const Argument& argument) {
  return argument.name.starts_with('-');
}

std::string roff(const std::string& text) {
  std::string escaped = "\\&";
  for (const char letter : text)
    escaped += letter == '-' ? "\\-" : letter == '|' ? "|\\:" : std::string(1, letter);
  return escaped;
}

void printManPage() {
  std::cout << ".TH PLUMBLINE 1 \"\" \"Plumbline " << programVersion() << "\"\n.nh\n.ad l\n"
            << R"(.SH NAME
plumbline \- inspect lift shafts
.SH SYNOPSIS
.B plumbline
.RI [ FILE ]
.br
.B plumbline
.I COMMAND ARGUMENTS
.SH DESCRIPTION
With no command, Plumbline opens its window, and in it FILE: a session, a recording or a point cloud.
The commands need no display.
)";
  for (const Command& command : allCommands()) {
    std::cout << ".SS " << command.name << '\n' << roff(command.help.english()) << ".\n";
    for (const Argument& argument : command.arguments) {
      std::cout << ".TP\n\\fB" << roff(argument.name) << "\\fR \\fI" << roff(argument.value_name) << "\\fR\n"
                << roff(argument.help.english())
                << (argument.required && isOption(argument) ? " (required)\n" : "\n");
    }
  }
  std::cout << R"(.SH EXIT STATUS
0 when the job was done, whatever the verdict; 1 when it failed; 2 for wrong usage.
.SH FILES
.TP
.I ~/.local/state/plumbline/plumbline.log
The log.
.TP
.I /usr/share/plumbline
Rig and tolerance profiles to copy and edit.
.TP
.I /usr/share/doc/plumbline
The manual.
)";
}

void printCompletion() {
  std::string names;
  std::cout << R"(# Bash completion for plumbline. Where no word fits, Bash offers files.
_plumbline() {
  local word=${COMP_WORDS[COMP_CWORD]} before=${COMP_WORDS[COMP_CWORD - 1]} options='' choices=''
  case ${COMP_WORDS[1]} in
)";
  for (const Command& command : allCommands()) {
    names += command.name + " ";
    std::string options = "--help";
    std::string choices;
    for (const Argument& argument : command.arguments) {
      if (isOption(argument)) options += " " + argument.name;
      if (argument.value_name.find('|') == std::string::npos) continue;
      std::string words = argument.value_name;
      std::ranges::replace(words, '|', ' ');
      choices += "      [[ $before == " + (isOption(argument) ? argument.name : command.name) +
                 " ]] && choices='" + words + "'\n";
    }
    std::cout << "    " << command.name << ")\n      options='" << options << "'\n"
              << choices << "      ;;\n";
  }
  std::cout << "  esac\n  ((COMP_CWORD == 1)) && choices='" << names << "' options='--help --version'\n"
            << R"(  [[ $word == -* ]] && choices=$options
  mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word")
}
complete -o default -F _plumbline plumbline
)";
}

}  // namespace
}  // namespace plumbline

int main(int argc, char** argv) {
  const std::string wanted = argc == 2 ? argv[1] : "";
  if (wanted != "man" && wanted != "bash") return 2;
  if (wanted == "man") {
    plumbline::printManPage();
  } else {
    plumbline::printCompletion();
  }
  return 0;
}
