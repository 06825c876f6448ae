"""What people ask for: filing, deciding, extending, changing and revoking access."""
