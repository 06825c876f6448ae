"""The people of a story, as Slack knows them now."""

ADMINS = ("ada", "max")
APPROVERS = ("sam", "sol")
HOLDERS = ("jo", "kim")
HOST, BYSTANDER, SLACK_GUEST = "lee", "pat", "gus"
EVERYONE = (*ADMINS, *APPROVERS, *HOLDERS, HOST, BYSTANDER, SLACK_GUEST)
VISITOR = "vic@example.org"


def slack_id(name):
    return f"U0{name.upper()}"


def addresses(name):
    """The one that a person starts with, and the one that they may change to."""
    return f"{name}@example.com", f"{name}@example.net"


_OWNERS = {address: name for name in EVERYONE for address in addresses(name)}
ADDRESSES = (*_OWNERS, VISITOR)


def owner(who):
    """Whose address this is or was. A visitor's and a group's id are nobody's."""
    return _OWNERS.get(who)


def is_group(who):
    return "@" not in who


class Cast:
    def __init__(self, slack):
        self._users = {name: slack.users[slack_id(name)] for name in EVERYONE}
        # The addresses that an admin has linked, whatever Slack has.
        self.links = {}
        # Those that people have had before the present one.
        self.former = set()

    @property
    def present(self):
        return [name for name, user in self._users.items() if not user.deleted]

    @property
    def leavers_addresses(self):
        return [self.address(name) for name, user in self._users.items() if user.deleted]

    def is_member(self, name):
        return name in self.present and name != SLACK_GUEST

    def address(self, name):
        return self.links.get(name, self._users[name].email)

    def relations(self, actor, who):
        """How `who` stands to the actor. A former address may pass for its owner's, or for a stranger's."""
        if is_group(who):
            return {"group"}
        name = owner(who)
        relation = "self" if name == actor else "colleague" if self.is_member(name) else "visitor"
        return {relation} if name is None or self.address(name) == who else {relation, "visitor"}
