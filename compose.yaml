# Hotdrop on SQLite. docs/hosting.md adds PostgreSQL and HTTPS.
services:
  hotdrop:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    ports:
      # Without the address, Docker opens the port to everybody, past most firewalls.
      - 127.0.0.1:3000:3000
    volumes:
      - data:/data

volumes:
  data:
