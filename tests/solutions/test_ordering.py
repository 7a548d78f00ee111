"""The order of factors and terms follows what a quantity is, however it is spelt."""

from axialis.markup import parse_math
from axialis.solutions.script.ordering import product, total
from axialis.solutions.script.variables import Role, Variable
from axialis.units.dimensions import LENGTH


def test_a_change_in_length_is_known_by_its_role():
    length = Variable(parse_math(r"\delta"), LENGTH)
    change = Variable(parse_math("e"), LENGTH, role=Role.CHANGE_IN_LENGTH)
    assert product([change, length]).over == (length, change)
    assert total([(1, length), (1, change)], arranged=True).terms == ((1, change), (1, length))
