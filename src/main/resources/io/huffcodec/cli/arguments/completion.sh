#compdef @COMMANDS@
# Completion for bash and zsh. File names are left to the shell, which knows how to quote them.

if [ -n "${ZSH_VERSION-}" ]; then
  _complete_huff() {
    # shellcheck disable=SC2154 # zsh sets service.
    if [ "$service" = huffgrep ]; then
      words[1]='grep'
      _normal
      return
    fi
    _arguments -s -S \
      @ZSH_SPECS@ \
      '*:file:_files'
  }
  # shellcheck disable=SC2154 # zsh sets funcstack.
  if [ "${funcstack[1]-}" = _huff ]; then
    _complete_huff "$@" # Loaded from fpath, by the first completion.
  else
    command -v compdef >/dev/null || { autoload -Uz compinit && compinit; }
    compdef _complete_huff @COMMANDS@
  fi
else
  _complete_huff() {
    local typed=${COMP_WORDS[COMP_CWORD]} option=${COMP_WORDS[COMP_CWORD - 1]} kept='' words word
    COMPREPLY=()
    for word in "${COMP_WORDS[@]:0:COMP_CWORD}"; do
      [[ $word != -- ]] || return 0
    done
    # Whether --option=value arrives as three words or one depends on COMP_WORDBREAKS.
    if [[ $typed == = ]]; then
      typed=
    elif [[ $option == = ]]; then
      option=${COMP_WORDS[COMP_CWORD - 2]}
    elif [[ $typed == --*=* ]]; then
      option=${typed%%=*} kept=${typed%%=*}= typed=${typed#*=}
    fi
    [[ ${1##*/} != huffgrep ]] || option=huffgrep
    case $option in
      huffgrep)
        [[ $typed == -* ]] || return 0
        words=$({ grep --help; huffgrep --help; } 2>&1 | grep -o -- '--[a-z][a-z-]*' | tr '\n' ' ')
        ;;
      @BASH_CASES@
      *)
        [[ $typed == -* ]] || return 0
        words='@OPTIONS@'
        ;;
    esac
    local IFS=' '
    for word in $words; do
      [[ $word != "$typed"* ]] || COMPREPLY+=("$kept$word")
    done
    compopt +o default +o bashdefault 2>/dev/null
    [[ ${COMPREPLY[*]-} != *: ]] || compopt -o nospace 2>/dev/null
    return 0
  }
  complete -o default -o bashdefault -F _complete_huff @COMMANDS@
fi
