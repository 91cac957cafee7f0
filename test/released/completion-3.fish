function _ship_complete
  set -l words (commandline -opc)
  set -l program (string match -rv -- '^(\w+=|-|(env|command|builtin|exec|time|nohup|sudo|doas|noglob|and|or|not)$)' $words) $words
  set program (string replace -r -- '^~' $HOME $program[1])
  if set -l parts (string match -r -- '^[{]?[$](\w+)[}]?(/.*)' $program)
    set -l variable $parts[2]
    set program "$$variable$parts[3]"
  else if not string match -q -- '*/*' $program; and command -q -- 'ship'
    set program (command -s -- 'ship')
  end
  type -q -- $program; or return
  set -l line (commandline -cp | string collect)
  set -l answer ($program --complete-line fish/2 "$line" : </dev/null 2>/dev/null)
  string join \n -- $answer[2..]
  switch "$answer[1]"
    case files
      complete -C "'' "(commandline -ct)
    case dirs
      complete -C "'' "(commandline -ct) | string match -r -- '.*/$'
  end
end
complete -f -a '(_ship_complete)' -c 'ship'
