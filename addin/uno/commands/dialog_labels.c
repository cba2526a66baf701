#include "commands/dialog_labels.h"

/* A ~ marks the letter that Alt reaches. */
static const struct {
    const char *control;
    wording words;
} labels[] = {
    {"ListLabel", NC_("dialog", "~List")},
    {"Columns", NC_("dialog", "Its columns")},
    {"CostLabel", NC_("dialog", "~Cost")},
    {"BenefitLabel", NC_("dialog", "B~enefit")},
    {"NameLabel", NC_("dialog", "~Name")},
    {"DivisionLabel", NC_("dialog", "~Division")},
    {"NeedsLabel", NC_("dialog", "P~rerequisites")},
    {"StatusLabel", NC_("dialog", "~Status")},
    {"MustLabel", NC_("dialog", "~Must be funded")},
    {"NeverLabel", NC_("dialog", "Ne~ver funded")},
    {"Question", NC_("dialog", "The question")},
    {"Budget", NC_("dialog", "The most benefit for a ~budget")},
    {"Target", NC_("dialog", "The least cost for a ~target benefit")},
    {"Ranking", NC_("dialog", "Down a ran~king by the benefit, for a budget")},
    {"AmountLabel", NC_("dialog", "~Amount")},
    {"MinimumLabel", NC_("dialog", "M~inimum")},
    {"MinimumHelp", NC_("dialog", "The least benefit for each division. It may stay empty.")},
    {"InPart", NC_("dialog", "Projects may be funded in ~part")},
    {"AddColumn", NC_("dialog", "Add a col~umn beside the list: in plan, yes or no")},
    {"LowestFirst", NC_("dialog", "The lowest number ranks ~first")},
    {"CheckLabel", NC_("dialog", "Check")},
    {"OK", NC_("dialog", "OK")},
    {"Cancel", NC_("dialog", "Cancel")},
};

any model_in(errand *job, any dialog, const char *control) {
    return CALL(job, "awt.XControl::getModel",
                CALL(job, "awt.XControlContainer::getControl", dialog, a_string(job, control)));
}

void label_dialog(const command *run, any dialog) {
    errand *job = run->job;
    CALL(job, "awt.XDialog::setTitle", dialog, text_for(job, run->spoken, N_("Plan This List")));
    for (size_t i = 0; i < sizeof labels / sizeof *labels; i++)
        set(job, model_in(job, dialog, labels[i].control), "Label",
            text_for(job, run->spoken, labels[i].words));
    const any help =
        text_for(job, run->spoken, N_("Hold Ctrl to mark several words, or to unmark one."));
    set(job, model_in(job, dialog, "Must"), "HelpText", help);
    set(job, model_in(job, dialog, "Never"), "HelpText", help);
}
