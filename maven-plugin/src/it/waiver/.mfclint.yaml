waive:
  - {rule: frozen-sector, files: "**/ticket.yaml", sectors: 1, reason: Tickets are written once}
