_ship_complete() {
  local kind candidate name='ship' program=${1//\"} alias=${BASH_ALIASES[$1]-}
  local line=${COMP_LINE:0:COMP_POINT} variable='^[$][{]?([A-Za-z_][A-Za-z0-9_]*)[}]?(/.*)$'
  if [[ $program =~ $variable ]]; then
    variable=${BASH_REMATCH[1]}
    program=${!variable-}${BASH_REMATCH[2]}
  elif [[ $program != */* ]] && candidate=$(type -P -- "$name"); then
    [[ " $alias " == *[\ /]"$name "* ]] && line=${line%%"$1"*}$alias${line#*"$1"}
    program=$candidate alias=
  fi
  local -a request=(--complete-line bash/2 "$line" ":$2")
  COMPREPLY=()
  {
    read -r kind
    while IFS= read -r candidate; do COMPREPLY+=("$candidate"); done
  } < <(
    if [[ -n $alias && $alias != *[\;\&\|\<\>\(\`\#$'\n']* ]]; then
      export ARGFORM_COMPLETING=1
      eval "$1"' "${request[@]}"'
    else
      "${program/#\~/$HOME}" "${request[@]}"
    fi </dev/null 2>/dev/null
  )
  if [[ $kind == dirs ]]; then
    compopt +o default -o filenames -o plusdirs
  elif [[ $kind != files ]]; then
    compopt +o default
  fi 2>/dev/null
  return 0
}
complete -o default -o bashdefault -F _ship_complete -- 'ship'
