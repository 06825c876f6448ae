"""The client for Tedee's cloud API. No Tedee JSON leaves this package."""
