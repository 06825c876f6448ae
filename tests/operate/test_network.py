import shutil
import ssl
from pathlib import Path
from urllib.parse import urlsplit

import pytest

from bot.network import Network, Proxy, exempt_hosts
from bot.sandbox.server import HttpResponse, LoopbackServer
from bot.slack.api import Slack
from tests.operate.proxy import PASSWORD, OfficeProxy
from tests.world import GUEST

PROXY = Proxy("proxy:3128")


@pytest.fixture
def proxy(tmp_path):
    if not shutil.which("openssl"):
        pytest.skip("The proxy's certificate is made with openssl.")
    with OfficeProxy(tmp_path) as server:
        yield server


@pytest.fixture
def over_tls(office):
    return {name: office.settings()[name].replace("http:", "https:") for name in ("SLACK_API_URL", "TEDEE_API_URL")}


@pytest.mark.parametrize(
    ("text", "url"),
    [
        ("proxy.example.com:3128", "http://proxy.example.com:3128"),
        ("HTTP://proxy/", "http://proxy:80"),
        ("http://[::1]:8080", "http://[::1]:8080"),
        ("http://jo:a%40b@proxy:1", "http://jo:a%40b@proxy:1"),
        ("http://corp\\jo:a@b/c:#@proxy:1", "http://corp%5Cjo:a%40b%2Fc%3A%23@proxy:1"),
    ],
)
def test_a_proxy_is_read_as_people_write_it(text, url):
    assert Proxy.parse(text).url == url


@pytest.mark.parametrize(
    ("no_proxy", "direct"),
    [
        ("slack.com", True),
        ("localhost, .Slack.com", True),
        ("*.slack.com", True),
        ("wss.slack.com:443", True),
        ("localhost,*", True),
        ("slack.com:80", False),
        ("ack.com", False),
        ("[::1],10.0.0.0/8,,", False),
    ],
)
def test_no_proxy_names_hosts_and_domains(no_proxy, direct):
    network = Network(PROXY, no_proxy=exempt_hosts(no_proxy))
    assert network.proxy_for("wss://wss.slack.com/link") == (None if direct else PROXY)


def test_both_services_the_socket_and_replies_go_through_the_proxy_in_dot_env(
    office, launch, eventually, proxy, over_tls
):
    Path(".env").write_text(f"https_proxy='{proxy.url}'\nSSL_CERT_FILE={proxy.certificate}\n")
    bot = launch("access-bot", "serve", socket_mode=True, **over_tls).until_healthy()
    pat = office.person("pat")
    pat.click(pat.command("can I use the lab for 2h to test it"), "Send")
    [card] = eventually(lambda: [message for message in office.channel if "Pat Novak" in message.text])
    office.person("ada").click(card, "Approve")
    eventually(lambda: any("Granted: Lab" in text for text in office.dms("pat")))
    assert office.record("pat", "Lab").level == GUEST
    for path in ("/api/auth.test", "/link/", "/respond/", "/my/device"):
        assert any(path in line for line in proxy.passed), path
    assert bot.stop() == 0


def test_a_proxy_that_refuses_the_socket_is_logged_without_its_password(office, launch, eventually, proxy, over_tls):
    proxy.ports = {urlsplit(url).port for url in over_tls.values()}
    settings = {"HTTPS_PROXY": proxy.url, "SSL_CERT_FILE": str(proxy.certificate), **over_tls}
    bot = launch("access-bot", "serve", socket_mode=True, **settings)
    eventually(lambda: "403" in bot.log)
    assert "w0rd" not in bot.log


def test_no_proxy_in_dot_env_exempts_the_socket_from_the_environments_proxy(office, launch, proxy):
    Path(".env").write_text("NO_PROXY=127.0.0.1\n")
    launch("access-bot", "serve", socket_mode=True, HTTPS_PROXY=proxy.url, http_proxy=proxy.url).until_healthy()
    assert "Lab" in office.person("ada").command("who Lab").text
    assert proxy.passed == []


def test_policy_check_looks_names_up_past_a_proxy_that_is_exempted(office, run, proxy):
    Path(".env").write_text("NO_PROXY=127.0.0.1\n")
    Path("policy.toml").write_text('[[rule]]\nname = "All"\napprovers = ["@security"]\n')
    checked = run("policy", "check", "policy.toml", **office.environment(), http_proxy=proxy.url, no_proxy=None)
    assert "@security is S0SECURITY" in checked.output
    assert proxy.passed == []


def test_doctor_names_a_wrong_password_and_an_untrusted_certificate(office, run, proxy, over_tls):
    settings = office.environment() | over_tls
    refused = run("doctor", **settings, HTTPS_PROXY=proxy.url.replace(PASSWORD, "hunter2"))
    assert "the proxy answered 407" in refused.output
    assert "hunter2" not in refused.output
    assert "untrusted certificate" in run("doctor", **settings, HTTPS_PROXY=proxy.url).output

    Path("from-windows.cer").write_bytes(ssl.PEM_cert_to_DER_cert(proxy.certificate.read_text()))
    assert run("doctor", **settings, HTTPS_PROXY=proxy.url, SSL_CERT_FILE="from-windows.cer").exit_code == 0


def test_a_response_url_is_reached_over_tls_through_the_proxy(office, proxy):
    bodies = []
    hook = LoopbackServer(lambda request: bodies.append(request.body) or HttpResponse())
    office.callback(hook.stop)
    network = Network(Proxy.parse(proxy.url), ca_file=proxy.certificate)
    Slack(office.slack.url, "", timeout=60, network=network).respond(
        hook.url.replace("http:", "https:"), {"text": "Hi"}
    )
    assert bodies == [b'{"text": "Hi"}']


def test_the_offices_authority_adds_to_the_public_ones(proxy):
    assert len(Network(ca_file=proxy.certificate).tls.get_ca_certs()) == len(Network().tls.get_ca_certs()) + 1 > 50
