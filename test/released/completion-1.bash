_ship_complete() {
  local kind candidate
  COMPREPLY=()
  {
    read -r kind
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <("${1/#\~/$HOME}" --complete-line bash "${COMP_LINE:0:COMP_POINT}" "$2" 2>/dev/null)
  [[ $kind == files ]] || compopt +o default 2>/dev/null
  return 0
}
complete -o default -F _ship_complete -- 'ship'
