"""What went into a bank, noted group by group, so that the instructor hears what the LMS could not hold."""

from dataclasses import dataclass, field

from axialis.exams.scheme import points_in_words
from axialis.lms.bank import Bank, Group
from axialis.lms.target import Target
from axialis.phrases import some_of
from axialis.problems.parts import Kind
from axialis.tables.cells import shown


@dataclass
class Contents:
    listing: list[str] = field(default_factory=list)  # each group, with its points
    points: float = 0.0
    shortfalls: dict[str, None] = field(default_factory=dict)  # of the worked solutions
    _labels: set[str] = field(default_factory=set)
    _by_hand: dict[str, None] = field(default_factory=dict)  # labels, as are the next
    _with_option_feedback: dict[str, None] = field(default_factory=dict)

    def add(self, group: Group) -> None:
        """Note a group that has been written."""
        self.listing.append(f"{shown(group.title, 100)} ({points_in_words(group.points)})")
        self.points += group.points
        for item in group.items:
            self.shortfalls |= item.shortfalls
            for part in item.parts:
                self._labels.add(part.label)
                if item.asked(part).kind is Kind.BY_HAND:
                    self._by_hand[part.label] = None
                if any(option.feedback for option in item.asked(part).options):
                    self._with_option_feedback[part.label] = None

    def differences(self, bank: Bank, target: Target) -> list[str]:
        """A sentence on each thing of the exam that the bank lacks, or holds in another way."""
        settings, sentences = bank.exam.settings, []
        choices = [(problem, choice) for problem in bank.problems for choice in problem.choices]
        labels = dict.fromkeys(part.label for _, choice in choices for part in choice.scheme.parts)
        if missing := [label for label in labels if label not in self._labels]:
            why = "--parts last" if bank.last_part_only else "'drop'"
            sentences.append(f"Left out by {why}: {some_of(missing)}.")
        if self._by_hand and target.by_hand:
            sentences.append(
                f"Marked by hand: {some_of(list(self._by_hand))}. Each is asked apart, with its own numbers, "
                f"as {target.by_hand}."
            )
        if self._with_option_feedback and not target.option_feedback:
            labelled = some_of(list(self._with_option_feedback))
            sentences.append(f"The feedback on each wrong option is left out: {labelled}.")
        if shared := [
            str(problem.number) for problem, choice in choices if not choice.template.asks_a_number
        ]:
            sentences.append(
                f"No number is asked for in problem {some_of(list(dict.fromkeys(shared)))}. There, variants "
                "may repeat, and a solution may give away a sheet's answer."
            )
        if settings.decimal_mark == "comma" and target.decimal_marks:
            sentences.append(
                f"Numbers are printed with a decimal comma, but the decimal mark that {target.name} takes "
                f"from students is {target.decimal_marks}."
            )
        if settings.versions:
            sentences.append("'versions' is left out: each student draws one of the bank's variants.")
        return sentences
