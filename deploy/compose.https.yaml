# Adds Caddy to compose.yaml. It gets a certificate for DOMAIN, which must point at this machine.
services:
  hotdrop:
    environment:
      HOTDROP_PUBLIC_URL: https://${DOMAIN:?Set it in .env}
      HOTDROP_TRUSTED_PROXIES: "1"

  caddy:
    image: caddy:2
    restart: unless-stopped
    command: caddy reverse-proxy --from ${DOMAIN:?Set it in .env} --to hotdrop:3000
    ports:
      - "80:80"
      - "443:443"
    volumes:
      - certificates:/data

volumes:
  certificates:
