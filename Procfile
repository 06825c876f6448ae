web: HOST=0.0.0.0 access-bot serve
