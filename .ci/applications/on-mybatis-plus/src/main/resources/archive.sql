create table if not exists old_receipt (id char(32) primary key, total_cents int);
