"""The Slack app's manifest. A test keeps `manifest.yml` equal to the one for Socket Mode."""

from typing import Any

COMMAND = "/access"
EVENTS_PATH = "/slack/events"
EVENTS = ("app_home_opened", "message.im", "subteam_members_changed", "subteam_updated", "user_change")
SCOPES = (
    "channels:history",
    "channels:read",
    "chat:write",
    "commands",
    "groups:history",
    "groups:read",
    "im:history",
    "im:write",
    "usergroups:read",
    "users:read",
    "users:read.email",
)


def manifest(public_url: str | None = None) -> dict[str, Any]:
    """For HTTP mode at a public address, or else for Socket Mode."""

    def urls(*keys: str) -> dict[str, str]:
        if not public_url:
            return {}
        return dict.fromkeys(keys, public_url.rstrip("/").removesuffix(EVENTS_PATH) + EVENTS_PATH)

    command = {
        "command": COMMAND,
        "description": "Ask for a door, or see who can open one and why",
        "usage_hint": "lab tomorrow 2-4pm for prototype tests",
        "should_escape": True,
    }
    shortcut = {
        "name": "Request access",
        "type": "global",
        "callback_id": "new_request",
        "description": "Ask for a door",
    }
    return {
        "display_information": {
            "name": "Door Access",
            "description": "Ask for, approve and explain access to the office's Tedee locks.",
            "background_color": "#16324f",
        },
        "features": {
            "app_home": {
                "home_tab_enabled": True,
                "messages_tab_enabled": True,
                "messages_tab_read_only_enabled": False,
            },
            "bot_user": {"display_name": "door-access", "always_online": True},
            "shortcuts": [shortcut],
            "slash_commands": [command | urls("url")],
        },
        "oauth_config": {"scopes": {"bot": list(SCOPES)}},
        "settings": {
            "event_subscriptions": {"bot_events": list(EVENTS), **urls("request_url")},
            "interactivity": {"is_enabled": True, **urls("request_url", "message_menu_options_url")},
            "org_deploy_enabled": False,
            "socket_mode_enabled": not public_url,
            "token_rotation_enabled": False,
        },
    }
