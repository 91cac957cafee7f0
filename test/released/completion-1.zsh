_ship_complete() {
  local program=${(Q)words[1]} line="${words[1,CURRENT-1]} $QIPREFIX$PREFIX"
  local -a answer candidates
  answer=("${(@f)$("${program/#\~/$HOME}" --complete-line zsh "$line" 2>/dev/null)}")
  if [[ $answer[1] == files ]]; then
    compset -P '--[^=]#='
    _files
  else
    candidates=("${(@)answer[2,-1]}")
    _describe value candidates
  fi
}
compdef _ship_complete 'ship'
