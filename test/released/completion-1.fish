function _ship_complete
  set -l program (string replace -r -- '^~' $HOME (commandline -opc)[1])
  set -l line (commandline -cp | string collect)
  set -l answer ($program --complete-line fish "$line" 2>/dev/null)
  if test "$answer[1]" = files
    complete -C "'' "(commandline -ct)
  else
    string join \n -- $answer[2..]
  end
end
complete -f -a '(_ship_complete)' -c 'ship'
