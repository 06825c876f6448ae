import pytest

from bot.language.policy_file import PolicyError, parse_policy

RULE = '[[rule]]\nname = "Lab"\n'


def problems(text):
    with pytest.raises(PolicyError) as refusal:
        parse_policy(text)
    return refusal.value.problems


@pytest.mark.parametrize(
    ("line", "says"),
    [
        ("aprovals = 1", "aprovals: unknown key. Did you mean approvals?"),
        ("Doors = ['Lab']", "Doors: unknown key. Did you mean doors?"),
        ("zzz = 1", "zzz: unknown key. Use one of: name, doors,"),
        ("doors = 'Lab'", "doors: must be a list"),
        ("doors = []", "doors: must be a list with something in it"),
        ("doors = [true]", "doors: True must be text in quotes"),
        ("levels = ['boss']", "levels: “boss” is unknown. Use one of: guest, admin, owner."),
        ("recipients = ['all']", "recipients: “all” is unknown. Use one of: self, colleague, visitor, group."),
        ("requesters = ['#lab']", "requesters: “#lab” is not a Slack id"),
        ("channel = 'reception'", "channel: “reception” is not a channel id, name or link. Write it like #door-access"),
        ("allowance = '16h'", 'allowance: “16h” must be a time and a period, such as "16h per 7d".'),
        ("allowance = '7d per 16h'", "allowance: “7d per 16h” would limit nothing"),
        ("allowance = '16h per 500d'", "allowance: “16h per 500d” must have a period of a year or less"),
        ("allowance = '16h per month'", "allowance: “1 month” is not a duration"),
        ("starts_within = '14'", "starts_within: “14” is not a duration"),
        ("starts_within = '3m'", "starts_within: “3m” could be minutes or months"),
        ("approvers = ['security']", "approvers: “security” is not a Slack id"),
        ("hours = 'office'", "hours: “office” is not days and hours. Write it like mon-fri 07:00-20:00."),
        ("hours = '25:00-26:00'", "hours: “25:00” is not a time of day"),
        ("max_duration = 30", "max_duration: “30” is not a duration"),
        ("remote = 'yes'", "remote: 'yes' must be true or false, without quotes."),
        ("approvals = -1", "approvals: -1 must be a whole number, 0 or more"),
        ("approvals = true", "approvals: True must be a whole number"),
        ("approvals = 2\napprovers = ['U0ADA', 'u0ada']", "approvals: is more than the number of approvers"),
        ("emergency = true", "max_duration: an emergency rule needs one of 24h or less"),
        ("emergency = true\nmax_duration = '1h'\napprovals = 1", "approvals: an emergency rule grants at once"),
        ("review_every = '2h'", "review_every: “2h” must be a day or more"),
    ],
)
def test_a_mistake_names_its_rule_its_key_and_the_fix(line, says):
    [problem] = problems(RULE + line)
    assert problem.startswith(f"Rule 1 (“Lab”), {says}")


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("", "There is no rule. Start each one with a line that reads [[rule]]."),
        ('[rule]\nname = "Lab"', "There is no rule."),
        ('[[rules]]\nname = "Lab"', "rules: unknown key. Did you mean rule?"),
        ("approvals = 2\n" + RULE, "approvals: belongs to no rule"),
        ("[[rule]]\napprovals = 1", "Rule 1, name: is missing"),
        (RULE + RULE.replace("Lab", "LAB"), "Two rules are called “LAB”"),
        (RULE + "doors = [“Lab”]\n", 'Use straight quotes ("), not curly ones.'),
        (RULE + 'doors = ["Lab", “Shop”]', 'Use straight quotes ("), not curly ones.'),
        (f"```toml\n{RULE}```", "Remove the lines that start with ```."),
        (RULE + "remote = True\n", "(at line 3, column 10). Write true or false, in lower case."),
        (RULE + "channel = #reception\n", "Put a name in quotes"),
        (RULE + "max_duration = 8h\n", "Put text in quotes"),
        (RULE + "approvals = " + "9" * 5000, "This is not valid TOML"),
        (RULE + "doors = " + "[" * 5000, "This is not valid TOML"),
    ],
    ids=lambda value: value[-24:],
)
def test_a_mistake_in_the_whole_file_names_the_fix(text, says):
    assert says in problems(text)[0]


def test_all_mistakes_come_at_once():
    found = problems(RULE + "remote = 1\nlevel = ['guest']\n[[rule]]\napprovals = 'two'")
    assert [problem.partition(":")[0] for problem in found] == [
        "Rule 1 (“Lab”), remote",
        "Rule 1 (“Lab”), level",
        "Rule 2, name",
        "Rule 2, approvals",
    ]


def test_values_mean_the_same_in_any_case_and_with_stray_spaces():
    plain = 'levels = ["admin"]\nrecipients = ["visitor"]\napprovers = ["U0ADA"]\nhours = "mon-fri 7am-8pm"'
    typed = 'levels = [" ADMIN"]\nrecipients = ["Visitor "]\napprovers = [" u0ada"]\nhours = "Mon–Fri  7AM - 8PM"'
    assert parse_policy(RULE + typed).rules == parse_policy(RULE + plain).rules


@pytest.mark.parametrize(
    "line",
    [
        "a." * 20_000 + "a = 1",
        "[" + "a." * 20_000 + "a]",
        "[[" + "a . " * 20_000 + "a]]",
        "x = {" + """"a\\"".'b'.""" * 5_000 + "a = 1}",
    ],
    ids=["key", "table", "list of tables", "quoted and inline"],
)
def test_a_key_of_thousands_of_parts_is_refused_before_it_is_read(line):
    [problem] = problems(RULE + line)
    assert problem.startswith("Line 3 has a long row of words with dots")


@pytest.mark.parametrize("text", ["{keys}" + RULE, RULE + "{keys}"], ids=["outside", "inside"])
def test_of_thousands_of_mistakes_only_the_first_are_shown(text):
    *shown, rest = problems(text.format(keys="".join(f"key{number} = 1\n" for number in range(50_000))))
    assert (len(shown), rest) == (10, "And 49,990 more mistakes.")


@pytest.mark.parametrize("key", ["name", "max_duration", "remote", "doors", "k" * 50_000], ids=lambda key: key[:12])
@pytest.mark.parametrize("value", [repr("x" * 50_000), "{a.a.a.a.a.a.a.a.a = " * 150 + "1" + "}" * 150], ids=len)
def test_a_huge_value_gets_a_short_error(key, value):
    assert len("".join(problems(f"[[rule]]\n{key} = {value}"))) < 600
