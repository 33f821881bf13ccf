"""What keeps a site up: the data folder, the database, backups, the queue, limits and logs."""
