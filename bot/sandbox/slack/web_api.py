"""The HTTP face of the simulated Slack: tokens, scopes, faults and the log of calls."""

import time
from collections.abc import Callable

from bot.sandbox.server import HttpRequest, HttpResponse, LoopbackServer, json_response
from bot.sandbox.slack import chat_methods, response_urls, user_methods, view_methods
from bot.sandbox.slack.arguments import parse_arguments
from bot.sandbox.slack.directory import Json
from bot.sandbox.slack.errors import ApiError, Violation
from bot.sandbox.slack.faults import Fault
from bot.sandbox.slack.socket_mode import SocketMode
from bot.sandbox.slack.workspace import MANIFEST_SCOPES, Call, Workspace

_RESPONSE_URL = "response_url"

# "{kind}" stands for channels, groups or im, whichever the call's conversation is.
_METHODS: dict[str, tuple[Callable[[Workspace, Json], Json], str | None]] = {
    "auth.test": (user_methods.auth_test, None),
    "chat.postEphemeral": (chat_methods.post_ephemeral, "chat:write"),
    "chat.postMessage": (chat_methods.post_message, "chat:write"),
    "chat.update": (chat_methods.update, "chat:write"),
    "conversations.history": (chat_methods.history, "{kind}:history"),
    "conversations.info": (chat_methods.conversation_info, "{kind}:read"),
    "conversations.list": (chat_methods.list_conversations, "{kind}:read"),
    "conversations.members": (chat_methods.list_members, "{kind}:read"),
    "conversations.open": (chat_methods.open_conversation, "im:write"),
    "usergroups.list": (user_methods.list_usergroups, "usergroups:read"),
    "usergroups.users.list": (user_methods.list_usergroup_users, "usergroups:read"),
    "users.info": (user_methods.user_info, "users:read"),
    "users.list": (user_methods.list_users, "users:read"),
    "views.open": (view_methods.open_view, None),
    "views.publish": (view_methods.publish_view, None),
    "views.push": (view_methods.push_view, None),
    "views.update": (view_methods.update_view, None),
}


class WebApi:
    def __init__(self, workspace: Workspace, socket_mode: SocketMode) -> None:
        self._workspace = workspace
        self._socket_mode = socket_mode
        self.server = LoopbackServer(self._answer)
        self.response_urls = response_urls.ResponseUrls(workspace, self.server.url)

    def _answer(self, request: HttpRequest) -> HttpResponse | None:
        time.sleep(self._workspace.latency)
        is_response = request.path.startswith(response_urls.PATH)
        call = Call(_RESPONSE_URL if is_response else request.path.removeprefix("/api/"), {})
        with self._workspace.lock:
            response = self._serve(call, request)
            self._workspace.calls.append(call)
            self._workspace.lock.notify_all()
        return response

    def _serve(self, call: Call, request: HttpRequest) -> HttpResponse | None:
        if self._workspace.down:
            call.error = "service_unavailable"
            return HttpResponse(503, b"Service Unavailable")
        fault = self._workspace.fault_for(call.method)
        try:
            call.args = parse_arguments(request)
            result = self._perform(call, request) if fault is None or fault.takes_effect else {}
            response = self._reply({"ok": True, **result})
        except ApiError as error:
            if isinstance(error, Violation):
                self._workspace.reject(call.method, error)
            response = self._fail(call, error)
        return self._suffer(call, fault) if fault else response

    def _perform(self, call: Call, request: HttpRequest) -> Json:
        if call.method == _RESPONSE_URL:
            return self.response_urls.respond(request.path, call.args)
        token = request.headers.get("Authorization", "").removeprefix("Bearer ") or call.args.get("token")
        if call.method == "apps.connections.open":
            self._check_token(token, self._workspace.app_token)
            return {"url": self._socket_mode.new_url()}
        if call.method not in _METHODS:
            raise Violation("unknown_method", "this method does not exist or is not simulated")
        self._check_token(token, self._workspace.bot_token)
        method, scope = _METHODS[call.method]
        if scope:
            call.scope = scope.format(kind=self._conversation_kind(call.args))
            self._check_scope(call.scope)
        return method(self._workspace, call.args)

    def _check_token(self, token: object, expected: str) -> None:
        if not token:
            raise ApiError("not_authed")
        if token != expected:
            genuine = token in (self._workspace.bot_token, self._workspace.app_token)
            raise ApiError("not_allowed_token_type" if genuine else "invalid_auth")

    def _check_scope(self, scope: str) -> None:
        if scope in self._workspace.scopes:
            return
        if scope not in MANIFEST_SCOPES:
            raise Violation("missing_scope", f"the manifest does not ask for {scope}")
        raise ApiError("missing_scope", needed=scope, provided=self._granted_scopes())

    def _granted_scopes(self) -> str:
        return ",".join(sorted(self._workspace.scopes))

    def _conversation_kind(self, args: Json) -> str:
        if "private_channel" in chat_methods.listed_types(args):
            return "groups"
        channel = self._workspace.channels.get(str(args.get("channel")))
        if channel is None or not channel.private:
            return "channels"
        return "im" if channel.dm_with else "groups"

    def _suffer(self, call: Call, fault: Fault) -> HttpResponse | None:
        match fault.kind:
            case "error":
                return self._fail(call, ApiError(fault.error))
            case "rate_limit":
                call.error = "ratelimited"
                return json_response({"ok": False, "error": call.error}, 429, {"Retry-After": str(fault.seconds)})
        call.error = fault.kind
        return HttpResponse(500, b"Server Error") if fault.kind == "server_error" else None

    def _fail(self, call: Call, error: ApiError) -> HttpResponse:
        call.error = error.code
        status = 200  # The Web API reports errors in the body alone; a response_url uses the status too.
        if call.method == _RESPONSE_URL:
            status = 404 if error.code.endswith("_url") else 400
        return self._reply({"ok": False, "error": error.code, **error.details}, status)

    def _reply(self, body: Json, status: int = 200) -> HttpResponse:
        return json_response(body, status, {"x-oauth-scopes": self._granted_scopes()})
