#compdef ship
_ship_complete() {
  local name='ship' program=${(Q)words[1]} line="${words[1,CURRENT-1]} $QIPREFIX$PREFIX"
  local alias=${aliases[$words[1]]-} found=1 MATCH MBEGIN MEND
  local -a answer candidates request match mbegin mend
  if [[ $program =~ '^[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(/.*)$' ]]; then
    program=${(P)match[1]}$match[2]
  elif [[ $program != */* ]] && whence -p -- "$name" >/dev/null; then
    [[ -o completealiases && " $alias " == *[\ /]"$name "* ]] && line=$alias${line#$words[1]}
    program=$(whence -p -- "$name") alias=
  fi
  request=(--complete-line zsh/2 "$line" :)
  answer=("${(@f)$(
    if [[ -n $alias && $alias != *[\;\&\|\<\>\(\`\#$'\n']* ]]; then
      export ARGFORM_COMPLETING=1
      eval "$alias"' "${request[@]}"'
    else
      "${program/#\~/$HOME}" "${request[@]}"
    fi </dev/null 2>/dev/null
  )}")
  candidates=("${(@)answer[2,-1]}")
  (($#candidates)) && _describe value candidates && found=0
  [[ $answer[1] == (files|dirs) ]] || return found
  compset -P '-[^=]#='
  if [[ $answer[1] == dirs ]]; then _path_files -/; else _files; fi || return found
}
compdef _ship_complete 'ship'
if [[ $zsh_eval_context[-1] == loadautofunc ]]; then _ship_complete "$@"; fi
