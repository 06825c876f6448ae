web: HOST="${HOST:-0.0.0.0}" exec access-bot serve
