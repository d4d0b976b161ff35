# Completion of macrame for bash. Commands, views, options and their values are read from the program's help.

_macrame() {
    local word=${COMP_WORDS[COMP_CWORD]} previous=${COMP_WORDS[COMP_CWORD - 1]} help views words=
    # bash makes a word of the = in --name=value.
    if [[ $word == = ]]; then
        word=
    elif [[ $previous == = ]]; then
        previous=${COMP_WORDS[COMP_CWORD - 2]}
    fi
    if ((COMP_CWORD == 1)); then
        words="$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z]*\) .*/\1/p') --help --version"
    else
        help=$("$1" "${COMP_WORDS[1]}" --help)
        if [[ $word == -* ]]; then
            words=$(sed -n 's/^  \(-[-a-zA-Z0-9]*\).*/\1/p' <<<"$help")
        elif [[ $previous == --macros ]]; then
            [[ $word == co* ]] && words=control
        else
            words=$(awk -v option="$previous" '$1 == option && $2 ~ /\|/ { gsub(/[A-Z|]+/, " ", $2); print $2 }' <<<"$help")
            views=$(sed -n '/^Views:/,/^$/s/^  \([a-z]*\) .*/\1/p' <<<"$help")
            if [[ ! $words ]] && ! grep -qwF "$views" <<<"${COMP_WORDS[*]:0:COMP_CWORD}"; then
                words=$views
            fi
        fi
    fi
    mapfile -t COMPREPLY < <(compgen -W "$words" -- "$word")
}

# With no match, bash completes file names.
complete -o default -F _macrame macrame
