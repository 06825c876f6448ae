import re
from datetime import timedelta
from pathlib import Path

import pytest

from bot.settings import LocalSettings, Settings, SettingsError, environment, load, read_dotenv

EXAMPLE = Path(__file__).parents[2] / ".env.example"
GOOD = {
    "SLACK_BOT_TOKEN": "xoxb-0123456789",
    "SLACK_APP_TOKEN": "xapp-0123456789",
    "TEDEE_PERSONAL_KEY": "Key.0123456789",
    "ACCESS_CHANNEL": "C0ACCESS",
    "ACCESS_ADMINS": "U0ADA,S0SECURITY",
}


def problems(values):
    with pytest.raises(SettingsError) as refusal:
        load(Settings, GOOD | values)
    return str(refusal.value)


def dotenv(text):
    Path(".env").write_text(text)
    return read_dotenv(Path(".env"))


@pytest.mark.parametrize("command", ["serve", "doctor"])
def test_every_missing_setting_is_named_in_one_message(run, command, monkeypatch):
    monkeypatch.setattr("signal.signal", lambda *_: None)
    result = run(command, PORT="eighty", ACCESS_POLICY="nowhere.toml")
    assert result.exit_code == 1
    assert result.stderr.count("Error:") == 1
    for name in (*GOOD, "SLACK_SIGNING_SECRET", "TEDEE_ACCESS_TOKEN", "PORT", "ACCESS_POLICY"):
        assert name in result.stderr
    assert not Path("access.db").exists()


@pytest.mark.parametrize(
    ("name", "value", "says"),
    [
        ("SLACK_BOT_TOKEN", "xoxp-0123456789", "should start with xoxb-"),
        ("SLACK_APP_TOKEN", "xoxb-0123456789", "should start with xapp-"),
        ("TEDEE_PERSONAL_KEY", "Key.0123 456789", "has a space"),
        ("TEDEE_ACCOUNT_EMAIL", "Key.0123456789", "is not an email address"),
        ("ACCESS_CHANNEL", "@door-access", "is not a channel id"),
        ("ACCESS_CHANNEL", "general", "is not a channel id"),
        ("ACCESS_CHANNEL", "xoxb-0123456789", "“[secret]” is not a channel id"),
        ("ACCESS_ADMINS", "sam,will", "“sam” is not a Slack id"),
        ("ACCESS_ADMINS", ",", "is not a Slack id"),
        ("ACCESS_TIME_ZONE", "UTC-8", "is not a time zone"),
        ("ACCESS_LAPSE_AFTER", "7", "is not a duration"),
        ("HOST", "0.0.0.0:3000", "with no port"),
        ("PORT", "70000", "from 0 to 65535"),
        ("TEDEE_PERSONAL_KEY", '"Key.0123456789', "has a quotation mark"),
        ("HTTPS_PROXY", "http://jo:0123456789@proxy:port", "should look like http://proxy.example.com:3128"),
        ("ALL_PROXY", "socks5://jo:0123456789@proxy:1080", "should start with http://"),
        ("SSL_CERT_FILE", "nowhere.pem", "there is no file nowhere.pem"),
        ("ACCESS_BACKUPS", "daily", "the number of daily backups to keep"),
        ("HTTP_PROXY", "proxy..example.com", "should look like"),
        ("SLACK_API_URL", "http://[x", "starts with https://"),
        ("TEDEE_API_URL", "localhost", "starts with https://"),
    ],
)
def test_a_wrong_value_is_named_with_its_fix_and_no_secret(name, value, says):
    message = problems({name: value})
    assert f"{name}: " in message
    assert says in message
    assert "456789" not in message


def test_values_are_read_in_any_case_and_with_stray_spaces():
    typed = {"ACCESS_CHANNEL": "c0access", "ACCESS_ADMINS": "u0ada; s0security, U0ADA,", "HOST": "[::1]"}
    settings = load(Settings, GOOD | typed | {"ACCESS_TIME_ZONE": "europe/WARSAW", "ACCESS_REMIND_AFTER": "2 Hours"})
    assert (settings.access_channel, settings.access_admins) == ("C0ACCESS", ("U0ADA", "S0SECURITY"))
    assert (settings.access_time_zone, settings.access_remind_after) == ("Europe/Warsaw", timedelta(hours=2))
    assert settings.host == "::1"


def test_the_accounts_address_is_optional_and_loses_its_case():
    assert load(Settings, GOOD).tedee_account_email is None
    assert load(Settings, GOOD | {"TEDEE_ACCOUNT_EMAIL": "Bot@Example.com"}).tedee_account_email == "bot@example.com"


def test_a_tilde_is_the_home_folder():
    assert load(LocalSettings, {"ACCESS_DB": "~/doors.db"}).access_db == Path.home() / "doors.db"


def test_the_environment_wins_over_the_file_unless_it_is_empty(monkeypatch):
    dotenv("PORT=1\nHOST=localhost\n")
    monkeypatch.setenv("PORT", "2")
    monkeypatch.setenv("HOST", " ")
    assert (environment()["PORT"], environment()["HOST"]) == ("2", "localhost")


def test_a_virtual_environment_called_dot_env_is_left_alone():
    Path(".env").mkdir()
    assert "PORT" not in environment()


@pytest.mark.parametrize(
    ("text", "says"),
    [
        ("PORT=1\n\nxoxb-0123456789\n", "line 3: write it as NAME=value."),
        ("PORT=1\nport=2\n", "line 2: PORT is set twice"),
        ("ACESS_POLICY=policy.toml\n", "line 1: there is no setting ACESS_POLICY. Did you mean ACCESS_POLICY?"),
        ("ACCESS_DB=a.dbACCESS_POLICY=policy.toml\n", "line 1: ACCESS_POLICY needs a line of its own."),
        ("ACCESS_DB=${HOME}/a.db\n", "variables are not expanded"),
        ("ACCESS_BACKUP=14\n", "Did you mean ACCESS_BACKUPS?"),
        ("ACCESS_DB==a.db\n", "a stray = or quotation mark"),
        ("ACCESS_POLICY_FILE=policy.toml\n", "Did you mean ACCESS_POLICY?"),
        ('ACCESS_DB="C:\\bot\\access.db"\n', "line 1: a backslash or line break inside double quotes"),
    ],
)
def test_an_unclear_line_is_refused_by_its_number(text, says):
    with pytest.raises(SettingsError, match=re.escape(says)):
        dotenv(text)


def test_other_programs_settings_may_share_the_file():
    assert dotenv("SLACK_APP_ID=A1\nDATABASE_URL=x\nACCESS_TOKEN=y\nexport PORT = '1' # web\n")["PORT"] == "1"


@pytest.mark.parametrize("line", ["ACCESS_BACKUP_DIR=/mnt", "ACCESS_LOG_PATH=x.log", "TEDEE_ACCOUNT_ID=1"])
def test_a_name_that_only_shares_words_with_a_setting_is_another_programs(line):
    assert dotenv(line)


def test_a_value_in_single_quotes_is_taken_as_it_is_written():
    assert dotenv("ACCESS_DB='$DATA/PORT=1.db'") == {"ACCESS_DB": "$DATA/PORT=1.db"}


def test_a_channel_that_passes_for_a_comment_is_asked_for_in_quotes():
    values = {name: value for name, value in GOOD.items() if name != "ACCESS_CHANNEL"}
    with pytest.raises(SettingsError, match=r"ACCESS_CHANNEL: is missing.* with quotes around its name"):
        load(Settings, values | dotenv("ACCESS_CHANNEL= #door-access\n"))


def test_an_empty_value_with_a_comment_counts_as_none():
    assert dotenv("SLACK_SIGNING_SECRET= # later\nPORT=\n") == {}


def test_the_example_lists_every_setting_at_its_default():
    uncommented = re.sub("^#(?=[A-Z])", "", EXAMPLE.read_text(), flags=re.M)
    assert set(re.findall("^([A-Z_]+)=", uncommented, re.M)) == {name.upper() for name in Settings.model_fields}
    values = dotenv(uncommented)
    del values["ACCESS_POLICY"], values["ACCESS_TIME_ZONE"]
    assert load(Settings, values | GOOD) == load(Settings, GOOD)


def test_the_example_as_it_is_sets_nothing():
    assert read_dotenv(EXAMPLE) == {}


@pytest.mark.parametrize("quoted", ['"{}"', "'{}'", "“{}”", '"{}" # a comment'])
def test_quotes_that_docker_passes_on_are_removed(monkeypatch, quoted):
    for name, value in (GOOD | {"ACCESS_POLICY": ""}).items():
        monkeypatch.setenv(name, quoted.format(value))
    assert load(Settings, environment()) == load(Settings, GOOD)


def test_a_secret_in_a_file_that_the_environment_names_wins_over_dot_env(monkeypatch):
    dotenv("".join(f"{name}={value}\n" for name, value in GOOD.items()) + "HTTPS_PROXY_FILE=proxy\n")
    Path("key").write_text("Other.key\r\n", "utf-16")
    Path("proxy").write_text("http://jo:hunter2@proxy:3128\n")
    monkeypatch.setenv("TEDEE_PERSONAL_KEY_FILE", "key")
    settings = load(Settings, environment())
    assert "Other.key" in settings.secrets()
    assert settings.https_proxy.password == "hunter2"
    assert "hunter2" not in repr(settings)


@pytest.mark.parametrize(
    ("values", "says"),
    [
        ({"TEDEE_ACCESS_TOKEN_FILE": "Key.0123456789"}, "the file that it names cannot be read: No such file"),
        ({"TEDEE_ACCESS_TOKEN_FILE": "empty"}, "the file that it names is empty"),
        ({"SLACK_BOT_TOKEN_FILE": "empty"}, "SLACK_BOT_TOKEN and SLACK_BOT_TOKEN_FILE: both are set"),
        ({"SSL_CERT_FILE": "empty"}, "SSL_CERT_FILE: empty holds no certificate"),
    ],
)
def test_a_wrong_file_is_named_by_its_setting(values, says):
    Path("empty").write_text("\n")
    assert says in problems(values)
    assert "456789" not in problems(values)


def test_what_a_word_processor_adds_is_not_part_of_a_setting():
    pasted = "# Rules\u2028ACCESS_POLICY=„p.toml”\n\ufeffACCESS_DB=a.db\u200b\n"
    assert dotenv(pasted) == {"ACCESS_POLICY": "p.toml", "ACCESS_DB": "a.db"}


def test_with_no_token_at_all_the_message_says_where_they_go(run):
    assert f"There is no file .env in {Path.cwd()}" in run("doctor").stderr
    Path(".env.txt").write_text(EXAMPLE.read_text())
    assert "Rename .env.txt to .env" in run("doctor").stderr
    Path(".env.txt").rename(".env")
    assert "Fill them in" in run("doctor").stderr
    assert ".env" not in run("doctor", SLACK_BOT_TOKEN="xoxb-1").stderr


def test_a_path_that_the_system_refuses_is_named(run):
    assert run("report", ACCESS_DB="x" * 300).stderr.endswith("x cannot be used: File name too long.\n")
