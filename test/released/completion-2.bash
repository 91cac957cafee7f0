_ship_complete() {
  local kind candidate program=${1/#\~/$HOME} alias=${BASH_ALIASES[$1]-}
  local -a request=(--complete-line bash/2 "${COMP_LINE:0:COMP_POINT}" ":$2")
  COMPREPLY=()
  {
    read -r kind
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <(
    if [[ -n $alias && $alias != *[\;\&\|\<\>\(\`$'\n']* ]]; then
      export ARGFORM_COMPLETING=1
      eval "$1"' "${request[@]}"'
    else
      "$program" "${request[@]}"
    fi 2>/dev/null
  )
  if [[ $kind == dirs ]]; then
    compopt +o default -o filenames -o plusdirs
  elif [[ $kind != files ]]; then
    compopt +o default
  elif ((${#COMPREPLY[@]})); then
    compopt -o filenames
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done < <(compgen -f -- "$2")
  fi 2>/dev/null
  return 0
}
complete -o default -o bashdefault -F _ship_complete -- 'ship'
