// macrame_show: one phase of a compilation as text, JSON or Graphviz.
#include "driver/analysis.h"
#include "driver/backend.h"
#include "driver/c_compiler.h"
#include "driver/wasm.h"
#include "ir/print.h"
#include "opt/optimize.h"
#include "target/c/c_target.h"
#include "target/mips/mips.h"
#include "target/x64/x64.h"

enum { TEXT = 1 << MACRAME_FORMAT_TEXT, JSON = 1 << MACRAME_FORMAT_JSON, DOT = 1 << MACRAME_FORMAT_DOT };

static const struct {
    const char *name;
    unsigned formats;
    const char *format_names;
} views[] = {
    [MACRAME_VIEW_EXPANDED] = {"expanded", TEXT, "text"},
    [MACRAME_VIEW_TOKENS] = {"tokens", TEXT | JSON, "text or json"},
    [MACRAME_VIEW_TREE] = {"tree", TEXT | JSON | DOT, "text, json or dot"},
    [MACRAME_VIEW_TABLES] = {"tables", TEXT | JSON, "text or json"},
    [MACRAME_VIEW_IR] = {"ir", TEXT, "text"},
    [MACRAME_VIEW_CFG] = {"cfg", TEXT | DOT, "dot"},
    [MACRAME_VIEW_ASM] = {"asm", TEXT, "text"},
    [MACRAME_VIEW_LOOPS] = {"loops", TEXT, "text"},
};

static const char EVERY_PASS[] = "all";

typedef struct {
    const char *after; // the pass to show the bodies after, or NULL for their final form
    bool as_graph;
    FunctionId function; // the one being shown; the optimizer may look into others meanwhile
    Listing listing;
    uint32_t graph_count;
} IrView;

static bool check_pass(Job *job, const char *name)
{
    Buffer advice = {.arena = job->scratch};
    buffer_printf(&advice, "--after takes '%s' or one of", EVERY_PASS);
    for (size_t i = 0; optimizer_pass(i); i++) {
        if (strcmp(name, optimizer_pass(i)->name) == 0)
            return i == 0 || job->request.level != MACRAME_O0 ||
                   job_fail(job, MACRAME_BAD_REQUEST, NULL, "the pass '%s' does not run at -O0", name);
        buffer_printf(&advice, "%s %s", i ? "," : "", optimizer_pass(i)->name);
    }
    return job_fail(job, MACRAME_BAD_REQUEST, buffer_string(&advice), "there is no pass '%s'", name);
}

static bool check_view(Job *job, MacrameView view)
{
    const MacrameRequest *request = &job->request;
    if ((size_t)view >= COUNT_OF(views))
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "there is no view %d", view);
    if (request->format != MACRAME_FORMAT_DEFAULT && !(views[view].formats & 1U << request->format))
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "the --format of the view '%s' must be %s", views[view].name,
                        views[view].format_names);
    if (request->after && view != MACRAME_VIEW_IR && view != MACRAME_VIEW_CFG)
        return job_fail(job, MACRAME_BAD_REQUEST, NULL, "--after is only for the views 'ir' and 'cfg'");
    if (view == MACRAME_VIEW_LOOPS && request->level == MACRAME_O0)
        return job_fail(job, MACRAME_BAD_REQUEST, NULL,
                        "the view 'loops' shows the optimizer, which does not run at -O0");
    return !request->after || strcmp(request->after, EVERY_PASS) == 0 || check_pass(job, request->after);
}

static bool show_texts(Job *job, const Texts *texts)
{
    for (uint32_t i = 0; i < texts->count; i++) {
        Text text = {texts->items[i]->bytes, texts->items[i]->length};
        bool runs_on = i + 1 < texts->count && text.length && text.bytes[text.length - 1] != '\n';
        if (!job_write(job, text) || (runs_on && !job_write(job, text_of("\n"))))
            return false;
    }
    return true;
}

static bool show_program(Job *job, const Program *program, MacrameView view)
{
    static const ProgramView program_views[] = {[MACRAME_VIEW_TOKENS] = PROGRAM_TOKENS,
                                                [MACRAME_VIEW_TREE] = PROGRAM_TREE,
                                                [MACRAME_VIEW_TABLES] = PROGRAM_TABLES};
    static const ProgramFormat formats[] = {[MACRAME_FORMAT_DEFAULT] = PROGRAM_TEXT,
                                            [MACRAME_FORMAT_TEXT] = PROGRAM_TEXT,
                                            [MACRAME_FORMAT_JSON] = PROGRAM_JSON,
                                            [MACRAME_FORMAT_DOT] = PROGRAM_DOT};
    Listing listing = listing_create(job->scratch, job->sources);
    return program_show(program, program_views[view], formats[job->request.format], &listing) &&
           job_write(job, buffer_text(&listing.text));
}

static void print_body(IrView *view, const char *pass, const IrBody *body)
{
    if (view->as_graph) {
        ir_print_cfg(body, view->graph_count++, pass, &view->listing.text);
        return;
    }
    if (pass)
        buffer_printf(&view->listing.text, "; after %s\n", pass);
    ir_print_body(body, &view->listing);
}

static void print_after_pass(void *context, const char *pass, const IrBody *body)
{
    IrView *view = context;
    if (body->function != view->function || (strcmp(view->after, pass) != 0 && strcmp(view->after, EVERY_PASS) != 0))
        return;
    print_body(view, pass, body);
}

// Each function is written as soon as it is printed, since every pass of a large program makes much text.
static bool show_ir(Job *job, Program *program, bool as_graph)
{
    IrView view = {job->request.after, as_graph, UINT32_MAX, listing_create(job->scratch, job->sources), 0};
    Lowering *lowering = lowering_create(job, program, (PassWatcher){view.after ? print_after_pass : NULL, &view});
    const IrModule *module = lowering_module(lowering);
    Arena *body_arena = arena_child(job->scratch);
    if (as_graph)
        buffer_puts(&view.listing.text, "digraph cfg {\n");
    else
        ir_print_data(module, &view.listing);
    for (view.function = 0; view.function < module->functions.count; view.function++) {
        const IrBody *body = ir_module_body(module, view.function, body_arena);
        if (!view.after)
            print_body(&view, NULL, body);
        if (!job_write(job, buffer_text(&view.listing.text)))
            return false;
        view.listing.text.length = view.listing.marks.count = 0;
        arena_reset(body_arena);
    }
    return lowering_finish(lowering) && (!as_graph || job_write(job, text_of("}\n")));
}

static bool show_assembly(Job *job, Program *program)
{
    Lowering *lowering = lowering_create(job, program, (PassWatcher){0});
    const IrModule *module = lowering_module(lowering);
    Listing listing = listing_create(job->scratch, job->sources);
    Backend backend = backend_of(&job->request);
    if (backend == BACKEND_X64)
        x64_list_module(job->scratch, module, &listing);
    else if (backend == BACKEND_MIPS)
        mips_write_module(job->scratch, module, mips_runtime_of(&job->request), &listing);
    else if (backend == BACKEND_WASM)
        wasm_print(link_wasm_module(job->scratch, module), &listing);
    else
        c_write_program(job->scratch, module, &listing.text);
    if (!lowering_finish(lowering))
        return false;
    if (backend != BACKEND_C || job->request.target == MACRAME_TARGET_C)
        return job_write(job, buffer_text(&listing.text));
    Buffer assembly = {.arena = job->scratch};
    return c_compile(job, buffer_text(&listing.text), C_TO_ASSEMBLY, &assembly) &&
           job_write(job, buffer_text(&assembly));
}

// As `run` treats them on a processor with AVX2, whatever this one has.
static bool show_loops(Job *job, Program *program)
{
    Listing listing = listing_create(job->scratch, job->sources);
    optimizer_list_loops(job->scratch, program_module(program), optimizer_options(&job->request, true), &listing);
    return job_write(job, buffer_text(&listing.text));
}

static bool show(Job *job, const void *context)
{
    MacrameView view = *(const MacrameView *)context;
    Analysis analysis = {0};
    if (!check_view(job, view) || !analysis_read(job, &analysis))
        return false;
    bool expanded = analysis_expand(job, &analysis);
    if (view == MACRAME_VIEW_EXPANDED)
        return show_texts(job, &analysis.texts);
    if (!expanded)
        return false;
    bool sound = analysis_check(job, &analysis, false);
    if (view == MACRAME_VIEW_ASM)
        return sound && show_assembly(job, analysis.program);
    if (view == MACRAME_VIEW_LOOPS)
        return sound && show_loops(job, analysis.program);
    if (view == MACRAME_VIEW_IR || view == MACRAME_VIEW_CFG)
        return sound && show_ir(job, analysis.program, view == MACRAME_VIEW_CFG);
    return show_program(job, analysis.program, view);
}

const MacrameResult *macrame_show(const MacrameRequest *request, MacrameView view)
{
    return job_perform(request, show, &view);
}
