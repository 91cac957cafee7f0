#compdef ship
_ship_complete() {
  local program=${(Q)words[1]} line="${words[1,CURRENT-1]} $QIPREFIX$PREFIX" found=1
  local -a answer candidates
  answer=("${(@f)$("${program/#\~/$HOME}" --complete-line zsh/2 "$line" : 2>/dev/null)}")
  candidates=("${(@)answer[2,-1]}")
  (($#candidates)) && _describe value candidates && found=0
  [[ $answer[1] == (files|dirs) ]] || return found
  compset -P '-[^=]#='
  if [[ $answer[1] == dirs ]]; then _path_files -/; else _files; fi || return found
}
compdef _ship_complete 'ship'
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _ship_complete "$@"; fi
