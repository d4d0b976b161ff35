// Slips in GPM text: a pasted space where white space would be dropped, and a definition that lacks its `;`. Such a
// definition takes in all that follows it, so the error would otherwise be about some later call.
#include "expand/slips.h"

#include "expand/gpm/machine.h"

static void warn_of_edge(Gpm *gpm, GpmText *text, const GpmToken *token, Slip slip)
{
    GpmSite site = {text, text->origin + token->offset + slip.offset, slip.length};
    if (slip.what)
        slip_warn(gpm->expander, slip.what, gpm_extent(site), "is not white space, so it stays in this argument");
}

void gpm_check_pasted(Gpm *gpm, GpmText *text, const GpmTokens *tokens)
{
    if (gpm->syntax.strachey || !slips_are_wanted(gpm->expander) || ascii_prefix(text->text) == text->text.length)
        return;
    bool starts_argument = false;
    vec_each (const GpmToken, token, tokens) {
        bool ends_argument = token->action == GPM_NEXT_ARGUMENT || token->action == GPM_APPLY;
        Text own = {text->text.bytes + token->offset, token->quoting == GPM_UNQUOTED ? token->length : 0};
        if (starts_argument)
            warn_of_edge(gpm, text, token, slip_at_start(own));
        if (ends_argument && token->parameter == GPM_NO_PARAMETER)
            warn_of_edge(gpm, text, token, slip_at_end(own));
        starts_argument = token->action == GPM_NEXT_ARGUMENT || token->action == GPM_OPEN_CALL ||
                          token->action == GPM_OPEN_INNERMOST_CALL;
    }
}

// Whether a call is a DEF that has its name, and is collecting its body.
static bool is_open_definition(const GpmCall *call)
{
    return !call->is_applied && call->argument_count >= 2 && text_equal(gpm_argument(call, 0), text_of("DEF"));
}

void gpm_note_run_on(Gpm *gpm, const GpmToken *token)
{
    if (!gpm->run_on.call && is_open_definition(gpm->top)) {
        gpm->run_on.call = gpm_number_of(gpm->top);
        gpm->run_on.at = (Extent){gpm_site_end(gpm, token), 0};
    }
}

static const char *defined_name(Gpm *gpm, const GpmCall *call)
{
    return expander_show(gpm->expander, gpm_argument(call, 1));
}

void gpm_check_run_on(Gpm *gpm)
{
    Expander *expander = gpm->expander;
    if (gpm->run_on.call != gpm_number_of(gpm->top))
        return;
    gpm->run_on.call = 0;
    const char *end = gpm_spelling(gpm, GPM_END);
    Diagnostic *warning = expander_warning(expander, gpm->run_on.at, "a '%s' may be missing after the body of '%s'",
                                           end, defined_name(gpm, gpm->top));
    Extent call = gpm_extent(gpm->top->site);
    expander_note(expander, warning, (Extent){call.origin + call.length - strlen(end), strlen(end)},
                  "the definition runs on to this one");
}

void gpm_blame_open_definition(Gpm *gpm, Text name)
{
    Expander *expander = gpm->expander;
    const GpmCall *call = gpm->top;
    while (call > gpm->calls.items && !(is_open_definition(call) && text_equal(gpm_argument(call, 1), name)))
        call--;
    if (call == gpm->calls.items)
        return;
    const char *shown = defined_name(gpm, call), *end = gpm_spelling(gpm, GPM_END);
    Extent use = gpm_extent(gpm->top->site);
    expander->depth = gpm_number_of(call) - 1; // the calls inside it are there by mistake
    if (gpm->run_on.call == gpm_number_of(call)) {
        Diagnostic *error =
            expander_error(expander, gpm->run_on.at, "expected '%s' to end the definition of '%s'", end, shown);
        expander_note(expander, error, use, "without it, '%s' is still undefined here", shown);
        expander_fix(expander, error, gpm->run_on.at, end);
    } else {
        Diagnostic *error =
            expander_error(expander, use, "undefined macro '%s': its definition has no '%s' yet", shown, end);
        expander_note(expander, error, gpm_extent(call->site),
                      "end this definition with '%s'; or, if the call is part of its body, quote that as '%s...%s'",
                      end, gpm_spelling(gpm, GPM_OPEN), gpm_spelling(gpm, GPM_CLOSE));
    }
    expander_stop(expander);
}

void gpm_fail_unclosed_call(Gpm *gpm)
{
    Expander *expander = gpm->expander;
    const GpmCall *call = gpm->top;
    const char *end = gpm_spelling(gpm, GPM_END);
    Text collected = {call->stack->bytes + call->bounds[0], call->stack->length - call->bounds[0]};
    const Pasted *pasted = slip_first(collected).what;
    Diagnostic *error = expander_error(expander, gpm_extent(call->site), "unclosed call: this '%s' has no '%s'%s",
                                       gpm_spelling(gpm, GPM_CALL), end,
                                       pasted && pasted->kind == PASTED_SIGN ? slip_blame(expander, collected) : "");
    if (gpm->run_on.call == gpm_number_of(call))
        expander_note(expander, error, gpm->run_on.at, "the definition of '%s' seems to end here",
                      defined_name(gpm, call));
    expander_stop(expander);
}
