"""Settings, from the environment and `.env`. Every mistake is reported at once, and no secret with it."""

import os
import re
import ssl
from collections.abc import Mapping
from contextlib import suppress
from datetime import timedelta
from pathlib import Path
from typing import Annotated, Any, TypeVar, get_args
from urllib.parse import urlsplit

from pydantic import BaseModel, BeforeValidator, ConfigDict, Field, PlainValidator, SecretStr, ValidationError

from bot import envfile
from bot.access.doors import zone_named
from bot.access.policy import DEFAULT_POLICY, Policy
from bot.access.urgency import Delays
from bot.language import phrases, slack_names
from bot.language.grammar.subjects import read_email
from bot.language.policy_file import PolicyError, parse_policy
from bot.network import CREDENTIALS_PATTERN, Network, Proxy, exempt_hosts, read_certificates
from bot.slack.api import TOKEN_PATTERN
from bot.textfile import UnreadableFile, read_text

EXAMPLE_POLICY = Path(__file__).with_name("example-policy.toml")
# In .env, a name with no quotes can pass for a comment.
_A_CHANNEL = 'the approval channel, with quotes around its name, such as "#door-access"'


class SettingsError(Exception):
    def __init__(self, problems: list[str], subject: str = "The settings") -> None:
        message = "\n  - ".join([f"{subject} cannot be used:", *problems])
        # A message quotes a wrong value, which may be a token pasted on the wrong line.
        super().__init__(re.sub(f"{TOKEN_PATTERN}|{CREDENTIALS_PATTERN}", "[secret]", message))
        self.problems = problems


class SettingsMissing(SettingsError):
    """No token or key at all was given, so the file that has them was probably not found."""


def _secret(prefix: str = "") -> BeforeValidator:
    def check(value: str) -> str:
        if not re.fullmatch("[!-~]+", value):
            raise ValueError("has a space or a stray character in it. Copy it again.")
        if value != value.strip("\"'`"):
            raise ValueError("has a quotation mark at one end. Remove it.")
        if not value.startswith(prefix):
            raise ValueError(f"should start with {prefix}.")
        return value

    return BeforeValidator(check)


def _admins(value: str) -> tuple[str, ...]:
    return tuple(dict.fromkeys(map(slack_names.person_or_usergroup, re.findall(r"<[^>]*>|[^\s,;]+", value) or [value])))


def _email(value: str) -> str:
    try:
        return read_email(value).id
    except ValueError:  # Its message quotes the value, which may be the key from the line above.
        raise ValueError("is not an email address.") from None


def _zone(value: str) -> str:
    if zone := zone_named(value):
        return zone
    raise ValueError(f"“{value}” is not a time zone. Use a name such as Europe/Warsaw.")


def _url(value: str) -> str:
    with suppress(ValueError):
        parts = urlsplit(value)
        sound = parts.hostname and parts.hostname.encode("idna") and re.fullmatch("[!-~]+", value)
        if sound and parts.scheme in ("http", "https") and parts.port != 0:
            return value.rstrip("/") + "/"
    raise ValueError("should be an address that starts with https://.")


def _host(value: str) -> str:
    if not re.fullmatch(r"[a-z0-9_.-]+|\[?[a-f0-9.]*(:[a-f0-9.]*){2,}\]?", value.lower()):
        raise ValueError("should be an address to listen on, with no port, such as 127.0.0.1 or 0.0.0.0.")
    return value.lower().strip("[]")


def _port(value: str) -> int:
    if not re.fullmatch("[0-9]{1,5}", str(value)) or int(value) > 65535:
        raise ValueError("should be a number from 0 to 65535.")
    return int(value)


def _backups(value: str) -> int:
    if not re.fullmatch("[0-9]{1,4}", value):
        raise ValueError("should be the number of daily backups to keep, such as 14, or 0 for none.")
    return int(value)


def _days(value: str) -> int:
    if not re.fullmatch("[0-9]{1,4}", str(value)) or int(value) > 3650:
        raise ValueError("should be a number of days up to 3650, such as 30. 0 turns the door log off.")
    return int(value)


def _path(value: str) -> Path:
    try:
        os.fsencode(value)
    except UnicodeError:
        raise ValueError("has a letter that this system's locale lacks. Set LANG=C.UTF-8 in the environment.") from None
    return Path(os.path.expanduser(value))  # noqa: PTH111 (pathlib's raises for a user that it does not know)


def _ca_file(value: str) -> Path:
    path = _path(value)
    if not os.path.isfile(path):  # noqa: PTH113 (pathlib's raises for a folder that may not be entered)
        raise ValueError(f"there is no file {path}.")
    try:
        ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT).load_verify_locations(cadata=read_certificates(path))
    except (ssl.SSLError, ValueError):
        raise ValueError(f"{path} holds no certificate. Ask for the authority's, as a .pem or .crt file.") from None
    except OSError as error:
        raise ValueError(f"{path} cannot be read: {error.strerror}.") from None
    return path


ProxyUrl = Annotated[Proxy | None, BeforeValidator(Proxy.parse)]
Delay = Annotated[timedelta, BeforeValidator(phrases.duration)]
Url = Annotated[str, BeforeValidator(_url)]


class LocalSettings(BaseModel):
    """What the commands that only read the database or the policy need."""

    model_config = ConfigDict(frozen=True)

    access_db: Annotated[Path, BeforeValidator(_path)] = Path("access.db")
    access_policy: Annotated[Path | None, BeforeValidator(_path)] = None
    access_time_zone: Annotated[str | None, BeforeValidator(_zone)] = None

    def policy(self) -> Policy:
        return read_policy(self.access_policy) if self.access_policy else DEFAULT_POLICY


class TedeeSettings(LocalSettings):
    """What it takes to reach Tedee."""

    tedee_personal_key: Annotated[SecretStr | None, _secret()] = None
    tedee_access_token: Annotated[SecretStr | None, _secret()] = None
    tedee_account_email: Annotated[str | None, BeforeValidator(_email)] = None
    tedee_api_url: Url = Field("https://api.tedee.com/api/v37", validate_default=True)
    https_proxy: ProxyUrl = None
    http_proxy: ProxyUrl = None
    all_proxy: ProxyUrl = None
    no_proxy: Annotated[tuple[str, ...], BeforeValidator(exempt_hosts)] = ()
    ssl_cert_file: Annotated[Path | None, BeforeValidator(_ca_file)] = None
    ssl_cert_dir: Annotated[Path | None, BeforeValidator(_path)] = None

    @property
    def network(self) -> Network:
        https, http = self.https_proxy or self.all_proxy, self.http_proxy or self.all_proxy
        return Network(https, http, self.no_proxy, self.ssl_cert_file, self.ssl_cert_dir)


class Settings(TedeeSettings):
    slack_bot_token: Annotated[SecretStr, _secret("xoxb-")] = Field(description="the app's Bot User OAuth Token")
    slack_app_token: Annotated[SecretStr | None, _secret("xapp-")] = None
    slack_signing_secret: Annotated[SecretStr | None, _secret()] = None
    access_channel: Annotated[str, PlainValidator(slack_names.channel)] = Field(description=_A_CHANNEL)
    access_admins: Annotated[tuple[str, ...], PlainValidator(_admins)] = Field(description="the admins' addresses")
    access_remind_after: Delay = Delays.remind
    access_escalate_after: Delay = Delays.escalate
    access_lapse_after: Delay = Delays.lapse
    access_backups: Annotated[int, BeforeValidator(_backups)] = 0
    access_log_days: Annotated[int, BeforeValidator(_days)] = 0
    host: Annotated[str, BeforeValidator(_host)] = "127.0.0.1"
    port: Annotated[int, BeforeValidator(_port)] = 3000
    slack_api_url: Url = "https://slack.com/api/"

    def secrets(self) -> list[str]:
        return [value.get_secret_value() for _, value in self if isinstance(value, SecretStr)]


S = TypeVar("S", bound=LocalSettings)
# A secret may stand in a file, which the setting of the same name with _FILE points to.
SECRET_FILES = {
    name.upper(): f"{name.upper()}_FILE"
    for name, field in Settings.model_fields.items()
    if {SecretStr, Proxy} & {field.annotation, *get_args(field.annotation)}
}
_NAMES = [*(name.upper() for name in Settings.model_fields), *SECRET_FILES.values()]


def environment() -> dict[str, str]:
    """The environment laid over `.env`. An empty value counts as none."""
    dotenv = Path(".env")
    # A folder of that name is someone's virtual environment.
    found = read_dotenv(dotenv) if dotenv.exists() and not dotenv.is_dir() else {}
    if bundle := found.get("REQUESTS_CA_BUNDLE") or found.get("CURL_CA_BUNDLE"):
        found.setdefault("SSL_CERT_FILE", bundle)
    given = _process_environment()
    overruled = {name for pair in SECRET_FILES.items() if given.keys() & pair for name in pair}
    return {name: value for name, value in found.items() if name not in overruled} | given


def _process_environment() -> dict[str, str]:
    values = {}
    for name, raw in sorted(os.environ.items()):  # By custom, https_proxy wins over HTTPS_PROXY.
        if value := envfile.unquoted(raw):  # docker --env-file passes the quotes on.
            values[name.upper() if name.endswith("_proxy") else name] = value
    return values


def read_dotenv(path: Path) -> dict[str, str]:
    try:
        values, problems = envfile.parse(read_text(path), _NAMES)
    except UnreadableFile as error:
        raise SettingsError([str(error)]) from None
    if problems:
        raise SettingsError([f"{path}, {problem}" for problem in problems])
    return values


def load(kind: type[S], values: Mapping[str, str]) -> S:
    values = _with_secret_files(kind, values)
    given = {name: values[name.upper()] for name in kind.model_fields if name.upper() in values}
    problems = _missing_alternatives(kind, given)
    try:
        settings = kind.model_validate(given)
    except ValidationError as error:
        problems = [*(_problem(kind, dict(one)) for one in error.errors()), *problems]
    if kind is Settings and "access_policy" in given:
        try:
            read_policy(_path(given["access_policy"]))
        except SettingsError as error:
            problems += (f"ACCESS_POLICY: {problem}" for problem in error.problems)
    if problems:
        begun = kind is LocalSettings or any(name.lower() in given for name in SECRET_FILES if "PROXY" not in name)
        raise (SettingsError if begun else SettingsMissing)(problems)
    return settings


def read_policy(path: Path) -> Policy:
    try:
        return parse_policy(read_text(path))
    except UnreadableFile as error:
        raise SettingsError([str(error)], "The policy") from None
    except PolicyError as error:
        raise SettingsError(error.problems, f"The policy in {path}") from None


def reveal(secret: SecretStr | None) -> str:
    return secret.get_secret_value() if secret else ""


def _with_secret_files(kind: type[LocalSettings], values: Mapping[str, str]) -> dict[str, str]:
    found, problems = dict(values), []
    for name, pointer in SECRET_FILES.items():
        if pointer not in values or name.lower() not in kind.model_fields:
            continue
        if name in values:
            problems.append(f"{name} and {pointer}: both are set. Remove one.")
        else:
            try:
                # The path is not quoted, since it may be the secret itself.
                found[name] = read_text(_path(values[pointer]), called="the file that it names").strip()
            except UnreadableFile as error:
                problems.append(f"{pointer}: {error}")
            if found.get(name) == "":
                problems.append(f"{pointer}: the file that it names is empty.")
    if problems:
        raise SettingsError(problems)
    return found


def _missing_alternatives(kind: type[LocalSettings], given: Mapping[str, str]) -> list[str]:
    problems = []
    if kind is Settings and not given.keys() & {"slack_app_token", "slack_signing_secret"}:
        problems.append("SLACK_APP_TOKEN (Socket Mode) or SLACK_SIGNING_SECRET (HTTP mode): one is required.")
    if kind is not LocalSettings and not given.keys() & {"tedee_personal_key", "tedee_access_token"}:
        problems.append("TEDEE_PERSONAL_KEY or TEDEE_ACCESS_TOKEN: one is required.")
    return problems


def _problem(kind: type[LocalSettings], error: dict[str, Any]) -> str:
    name = str(error["loc"][0])
    if error["type"] == "missing":
        return f"{name.upper()}: is missing. Set it to {kind.model_fields[name].description}."
    return f"{name.upper()}: {error['msg'].removeprefix('Value error, ')}"
