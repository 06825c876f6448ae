display_information:
  name: Door Access
  description: Ask for, approve and explain access to the office's Tedee locks.
  background_color: "#16324f"
features:
  app_home:
    home_tab_enabled: true
    messages_tab_enabled: true
    messages_tab_read_only_enabled: false
  bot_user:
    display_name: door-access
    always_online: true
  shortcuts:
    - name: Request access
      type: global
      callback_id: new_request
      description: Ask for a door
  slash_commands:
    - command: /access
      description: Ask for a door, or see who can open one and why
      usage_hint: lab tomorrow 2-4pm for prototype tests
      should_escape: true
oauth_config:
  scopes:
    bot:
      - channels:history
      - channels:read
      - chat:write
      - commands
      - groups:history
      - groups:read
      - im:history
      - im:write
      - usergroups:read
      - users:read
      - users:read.email
settings:
  event_subscriptions:
    bot_events:
      - app_home_opened
      - message.im
      - subteam_members_changed
      - subteam_updated
      - user_change
  interactivity:
    is_enabled: true
  org_deploy_enabled: false
  socket_mode_enabled: true
  token_rotation_enabled: false
