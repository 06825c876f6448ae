"""Every list by the name in its address, and the Home tab made of three of them."""

from collections.abc import Callable

from bot.access.people import Person
from bot.slack.views import access_lists, history_list, oversight_lists
from bot.slack.views.actions import Action
from bot.slack.views.blocks import VIEW_BLOCKS, Block, Button, Drawing, buttons, fit, note, paragraphs, plain
from bot.slack.views.paging import Address, Listing, draw_page, draw_rows, pack
from bot.workflow import permissions
from bot.workflow.office import Office

# These names live on in posted buttons, so they must never change. Each list checks its viewer.
SCREENS: dict[str, Callable[..., Listing]] = {
    "why": access_lists.every_door,
    "list": access_lists.access_of,
    "doors": access_lists.doors_of,
    "requests": access_lists.requests_of,
    "who": access_lists.on_door,
    "pending": access_lists.pending,
    "history": history_list.history,
    "digest": oversight_lists.digest_list,
    "leaver": oversight_lists.leaver_list,
    "review": oversight_lists.review_list,
}
_ON_HOME = 10


def draw(office: Office, viewer: Person, address: Address) -> Drawing:
    with office.store.snapshot():
        return draw_page(SCREENS[address.screen](office, viewer, *address.arguments), address)


def home(office: Office, viewer: Person) -> Block:
    permissions.require_insider(viewer)
    blocks = buttons(Button("Request access", Action.NEW_REQUEST, style="primary"))
    parts = {"Waiting for you": Address("pending")}
    if viewer.principal:
        own = (viewer.principal.key,)
        parts |= {"My doors": Address("doors", own), "My requests": Address("requests", own)}
    for title, address in parts.items():
        what = SCREENS[address.screen](office, viewer, *address.arguments)
        if what.total or address.screen != "pending":
            blocks.append({"type": "header", "text": plain(title)})
            blocks += draw_rows(what.rows(0, _ON_HOME), address) or paragraphs(what.empty)
            if what.total > _ON_HOME:
                blocks += buttons(Button(f"Show all {what.total:,}", Action.SHOW, pack("", address)))
            blocks += note(what.footnote)
    return {"type": "home", "blocks": fit(blocks, VIEW_BLOCKS)}
