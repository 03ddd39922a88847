/*M!999999\- enable the sandbox mode */ 
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_audit` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `user_id` varchar(64) NOT NULL,
  `actor` varchar(64) NOT NULL,
  `action` varchar(64) NOT NULL,
  `role` varchar(64) DEFAULT NULL,
  `at` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  KEY `auth_audit_user_id_seq` (`user_id`,`seq`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_identities` (
  `issuer` varchar(255) NOT NULL,
  `subject` varchar(255) NOT NULL,
  `user_id` varchar(64) NOT NULL,
  PRIMARY KEY (`issuer`,`subject`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_jobs` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `id` varchar(64) NOT NULL,
  `type` varchar(64) NOT NULL,
  `dedupe_key` varchar(255) DEFAULT NULL,
  `payload` mediumtext NOT NULL,
  `run_at` bigint(20) NOT NULL,
  `lease` varchar(64) DEFAULT NULL,
  `wake_at` bigint(20) DEFAULT NULL,
  `attempt` bigint(20) NOT NULL,
  `failures` bigint(20) NOT NULL,
  `request_id` varchar(255) DEFAULT NULL,
  `trace_id` varchar(64) DEFAULT NULL,
  `span_id` varchar(64) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `auth_jobs_type_dedupe_key` (`type`,`dedupe_key`),
  KEY `auth_jobs_type_run_at` (`type`,`run_at`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_jobs` VALUES (1,'Job-JF0K1Y2SGC3YQ16W6P0C6PHB','prune','prune','null',1799056801543,NULL,NULL,1,0,NULL,NULL,NULL,1799053201141);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_links` (
  `hash` varchar(64) NOT NULL,
  `user_id` varchar(64) NOT NULL,
  `purpose` varchar(64) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`hash`),
  KEY `auth_links_user_id` (`user_id`),
  KEY `auth_links_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_links` VALUES ('4ed6a069585f672586d72a08271a981dfa528426335907637eedac1c5ddb6802','Usr-P1TEFXY8FG52CBB938NCA5CK','verify-email',1799139603073);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_migrations` (
  `version` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_migrations` VALUES (1,'users');
INSERT INTO `auth_migrations` VALUES (2,'roles');
INSERT INTO `auth_migrations` VALUES (3,'sessions');
INSERT INTO `auth_migrations` VALUES (4,'jobs');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_refresh_tokens` (
  `hash` varchar(64) NOT NULL,
  `session_id` varchar(64) NOT NULL,
  `retired_at` bigint(20) DEFAULT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`hash`),
  KEY `auth_refresh_tokens_session_id_retired_at` (`session_id`,`retired_at`),
  KEY `auth_refresh_tokens_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_refresh_tokens` VALUES ('3515ba5d306f10c4e39f25dddb04c18a1a24c36edee890371a05521bb7f58bd4','Ses-NV978ZNJ9GJ77G9Y9JTVSZ3Y',NULL,1801645203041);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_role_permissions` (
  `role` varchar(64) NOT NULL,
  `permission` varchar(64) NOT NULL,
  PRIMARY KEY (`role`,`permission`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','account.manage');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','booking.cancel');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','booking.create');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','booking.read');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','flight.search');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','review.act');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','review.read');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','user.manage');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','user.read');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','account.manage');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','booking.cancel');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','booking.create');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','booking.read');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','flight.search');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','review.act');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','review.read');
INSERT INTO `auth_role_permissions` VALUES ('CUSTOMER','account.manage');
INSERT INTO `auth_role_permissions` VALUES ('CUSTOMER','booking.cancel');
INSERT INTO `auth_role_permissions` VALUES ('CUSTOMER','booking.create');
INSERT INTO `auth_role_permissions` VALUES ('CUSTOMER','booking.read');
INSERT INTO `auth_role_permissions` VALUES ('CUSTOMER','flight.search');
INSERT INTO `auth_role_permissions` VALUES ('GUEST','flight.search');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_sessions` (
  `id` varchar(64) NOT NULL,
  `user_id` varchar(64) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_sessions_user_id` (`user_id`),
  KEY `auth_sessions_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_sessions` VALUES ('Ses-NV978ZNJ9GJ77G9Y9JTVSZ3Y','Usr-P1TEFXY8FG52CBB938NCA5CK',1801645203041);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_user_roles` (
  `user_id` varchar(64) NOT NULL,
  `role` varchar(64) NOT NULL,
  PRIMARY KEY (`user_id`,`role`),
  KEY `auth_user_roles_role` (`role`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_user_roles` VALUES ('Usr-0JG4KB1M788P3S1PHJ5ZJ1R2','CUSTOMER');
INSERT INTO `auth_user_roles` VALUES ('Usr-3908824GG1PRGGWFEEGEAANN','ADMIN');
INSERT INTO `auth_user_roles` VALUES ('Usr-3908824GG1PRGGWFEEGEAANN','CUSTOMER');
INSERT INTO `auth_user_roles` VALUES ('Usr-97W9S7WXGBMCAJ5AYYMQDS65','AGENT');
INSERT INTO `auth_user_roles` VALUES ('Usr-97W9S7WXGBMCAJ5AYYMQDS65','CUSTOMER');
INSERT INTO `auth_user_roles` VALUES ('Usr-P1TEFXY8FG52CBB938NCA5CK','CUSTOMER');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_users` (
  `id` varchar(64) NOT NULL,
  `kind` varchar(64) NOT NULL,
  `email` varchar(254) DEFAULT NULL,
  `email_verified` bigint(20) NOT NULL,
  `display_name` varchar(100) NOT NULL,
  `search_text` mediumtext NOT NULL,
  `password_hash` varchar(255) DEFAULT NULL,
  `disabled` bigint(20) NOT NULL,
  `roles_version` bigint(20) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `auth_users_email` (`email`),
  KEY `auth_users_kind_created_at` (`kind`,`created_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_users` VALUES ('Usr-0JG4KB1M788P3S1PHJ5ZJ1R2','demo','demo-customer@example.com',1,'Demo Customer','usr-0jg4kb1m788p3s1phj5zj1r2 demo-customer@example.com demo customer','$argon2id$v=19$m=19456,t=2,p=1$LyG5xoyZ16RQ4b1hznDT3A$RsaWScKnn/QG5yUdJXkdxEboQBJeAF5vdSA8nnqi7rc',0,1,1799053200530);
INSERT INTO `auth_users` VALUES ('Usr-3908824GG1PRGGWFEEGEAANN','demo','demo-admin@example.com',1,'Demo Admin','usr-3908824gg1prggwfeegeaann demo-admin@example.com demo admin','$argon2id$v=19$m=19456,t=2,p=1$LyG5xoyZ16RQ4b1hznDT3A$RsaWScKnn/QG5yUdJXkdxEboQBJeAF5vdSA8nnqi7rc',0,1,1799053200530);
INSERT INTO `auth_users` VALUES ('Usr-97W9S7WXGBMCAJ5AYYMQDS65','demo','demo-agent@example.com',1,'Demo Agent','usr-97w9s7wxgbmcaj5ayymqds65 demo-agent@example.com demo agent','$argon2id$v=19$m=19456,t=2,p=1$LyG5xoyZ16RQ4b1hznDT3A$RsaWScKnn/QG5yUdJXkdxEboQBJeAF5vdSA8nnqi7rc',0,1,1799053200530);
INSERT INTO `auth_users` VALUES ('Usr-P1TEFXY8FG52CBB938NCA5CK','account','4bb2dbc1-485f-40e9-ad8c-55c59b472f86@example.com',0,'Søren 李','usr-p1tefxy8fg52cbb938nca5ck 4bb2dbc1-485f-40e9-ad8c-55c59b472f86@example.com søren 李','$argon2id$v=19$m=19456,t=2,p=1$hVs/qpUrQn4Jpn0wDa1/mQ$pdiWg2Oh2oj+m/RxZ8/D6/Lxgv6yBi3/PMUzMD05UFg',0,1,1799053203035);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_bookings` (
  `id` varchar(64) NOT NULL,
  `user_id` varchar(64) NOT NULL,
  `quote_id` varchar(64) NOT NULL,
  `status` varchar(64) NOT NULL,
  `total_minor` bigint(20) NOT NULL,
  `currency` varchar(3) NOT NULL,
  `offer_id` varchar(255) NOT NULL,
  `order_id` varchar(255) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  `data` mediumtext NOT NULL,
  `passports` mediumblob DEFAULT NULL,
  `passport_key` varchar(64) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `booking_bookings_quote_id` (`quote_id`),
  KEY `booking_bookings_user_id_created_at_id` (`user_id`,`created_at`,`id`),
  KEY `booking_bookings_offer_id` (`offer_id`),
  KEY `booking_bookings_order_id` (`order_id`),
  KEY `booking_bookings_passport_key` (`passport_key`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_bookings` VALUES ('Bkg-8CJXCKTF605ZCGN8K8CHVMBF','Usr-P1TEFXY8FG52CBB938NCA5CK','Qte-CGSYA0Y0KNWSBEAK3D3VZG2E','CANCELLED',26009,'USD','off_WFENKGD2ZMAZJ0YX5QCR30J60063','ord_T94V1HMHMKNVPBJBXRMNK7M7',1799053204794,'{\"id\":\"Bkg-8CJXCKTF605ZCGN8K8CHVMBF\",\"userId\":\"Usr-P1TEFXY8FG52CBB938NCA5CK\",\"quoteId\":\"Qte-CGSYA0Y0KNWSBEAK3D3VZG2E\",\"status\":\"CANCELLED\",\"version\":6,\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"offer\":{\"id\":\"off_WFENKGD2ZMAZJ0YX5QCR30J60063\",\"passportRequired\":false,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUifQ\",\"simulated\":true,\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}}}]},\"places\":[{\"id\":\"pas_TAX6CY13SEMC0VVCQ9TFT1AJ\",\"type\":\"ADULT\"}],\"expiresAt\":1799055004583},\"passengers\":[{\"title\":\"ms\",\"gender\":\"f\",\"givenName\":\"Amelia\",\"familyName\":\"Earhart\",\"bornOn\":\"1990-01-01\",\"type\":\"ADULT\"}],\"contact\":{\"email\":\"amelia@example.com\",\"phone\":\"+442079460958\"},\"createdAt\":1799053204794,\"paymentDeadline\":1799054104794,\"staleAttempts\":0,\"refunds\":[{\"key\":\"Cxl-P35XSJF3QBG58SC9K45G4JKR\",\"amount\":{\"currency\":\"USD\",\"minorUnits\":26009},\"state\":\"SUCCEEDED\",\"createdAt\":1799053205852}],\"cases\":[],\"traceparent\":\"00-4b201c04244d7421d016c6b5323f13e1-9f4d59244f30acca-01\",\"checkoutOpenedAt\":1799053204851,\"hold\":{\"seenAt\":1799053205464,\"expiresAt\":1799658004000},\"attempt\":{\"price\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"startedAt\":1799053205503},\"order\":{\"id\":\"ord_T94V1HMHMKNVPBJBXRMNK7M7\",\"reference\":\"MNK7M7\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"ticketNumbers\":[\"6682884801179\"],\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"isCancelled\":true,\"foundAt\":1799053205523,\"checkedAt\":1799053205523},\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"confirmedAt\":1799053205587,\"cancellation\":{\"quote\":{\"id\":\"Cxl-P35XSJF3QBG58SC9K45G4JKR\",\"supplierId\":\"ore_ZA3B6N1HPCAD2X7PHPE26PHN\",\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"currency\":\"USD\",\"minorUnits\":26009}},\"expiresAt\":1799056805699},\"requestedAt\":1799053205740,\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"currency\":\"USD\",\"minorUnits\":26009}},\"state\":\"REFUNDED\"}}',NULL,NULL);
INSERT INTO `booking_bookings` VALUES ('Bkg-J35DWQRBR6071ZE60Q40J45M','Usr-P1TEFXY8FG52CBB938NCA5CK','Qte-EBN13B6KZ1MKNTK4DXY6S0M2','PENDING_PAYMENT',26009,'USD','off_TX0ZW5D0SA8DFMET83J1CW030063',NULL,1799053206139,'{\"id\":\"Bkg-J35DWQRBR6071ZE60Q40J45M\",\"userId\":\"Usr-P1TEFXY8FG52CBB938NCA5CK\",\"quoteId\":\"Qte-EBN13B6KZ1MKNTK4DXY6S0M2\",\"status\":\"PENDING_PAYMENT\",\"version\":1,\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"offer\":{\"id\":\"off_TX0ZW5D0SA8DFMET83J1CW030063\",\"passportRequired\":true,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUifQ\",\"simulated\":true,\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}}}]},\"places\":[{\"id\":\"pas_MFRJT54ZM3AJ5Q19DCX4Z3VN\",\"type\":\"ADULT\"}],\"expiresAt\":1799055005944},\"passengers\":[{\"title\":\"ms\",\"gender\":\"f\",\"givenName\":\"Amelia\",\"familyName\":\"Earhart\",\"bornOn\":\"1990-01-01\",\"passport\":{\"number\":\"******567\",\"country\":\"GB\",\"expiresOn\":\"2035-01-01\"},\"type\":\"ADULT\"}],\"contact\":{\"email\":\"amelia@example.com\",\"phone\":\"+442079460958\"},\"createdAt\":1799053206139,\"paymentDeadline\":1799054106139,\"staleAttempts\":0,\"refunds\":[],\"cases\":[],\"traceparent\":\"00-ce6f80ac7fe84af5d40817736bb6b095-55670b1d3b2d5ae0-01\"}',0xE8C326685F600C4A6B09CC0F5D4E00DEABC7BF9F5CA0F7B37D3192E973C77C89AE5EFD003267398A,'4bb06f8e4e3a');
INSERT INTO `booking_bookings` VALUES ('Bkg-Q6C4QDVZBC3F91F92PGMA6W6','Usr-P1TEFXY8FG52CBB938NCA5CK','Qte-YXMR83FJ1VKHGQT56J0GKX6F','CONFIRMED',26009,'USD','off_SG1P1V15SGHC8BPHMJW31WM20063','ord_0FT98RXEF2CZNMEFJ9ZCPW2E',1799053203902,'{\"id\":\"Bkg-Q6C4QDVZBC3F91F92PGMA6W6\",\"userId\":\"Usr-P1TEFXY8FG52CBB938NCA5CK\",\"quoteId\":\"Qte-YXMR83FJ1VKHGQT56J0GKX6F\",\"status\":\"CONFIRMED\",\"version\":3,\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"offer\":{\"id\":\"off_SG1P1V15SGHC8BPHMJW31WM20063\",\"passportRequired\":false,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUifQ\",\"simulated\":true,\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}}}]},\"places\":[{\"id\":\"pas_ZMKMXQSJ9TK8962G6X034YHR\",\"type\":\"ADULT\"}],\"expiresAt\":1799055003565},\"passengers\":[{\"title\":\"ms\",\"gender\":\"f\",\"givenName\":\"Amelia\",\"familyName\":\"Earhart\",\"bornOn\":\"1990-01-01\",\"type\":\"ADULT\"}],\"contact\":{\"email\":\"amelia@example.com\",\"phone\":\"+442079460958\"},\"createdAt\":1799053203902,\"paymentDeadline\":1799054103902,\"staleAttempts\":0,\"refunds\":[],\"cases\":[],\"traceparent\":\"00-e04ba254f17450cf1ab2d1fe1ee354c0-b55a2603ff0af37e-01\",\"checkoutOpenedAt\":1799053203993,\"hold\":{\"seenAt\":1799053204264,\"expiresAt\":1799658004000},\"attempt\":{\"price\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"startedAt\":1799053204292},\"order\":{\"id\":\"ord_0FT98RXEF2CZNMEFJ9ZCPW2E\",\"reference\":\"ZCPW2E\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"ticketNumbers\":[\"8678841693326\"],\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"isCancelled\":false,\"foundAt\":1799053204373,\"checkedAt\":1799053204373},\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"confirmedAt\":1799053204463}',NULL,NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_cases` (
  `id` varchar(64) NOT NULL,
  `booking_id` varchar(64) NOT NULL,
  `cause` varchar(64) NOT NULL,
  `status` varchar(64) NOT NULL,
  `changed_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `booking_cases_status_changed_at_id` (`status`,`changed_at`,`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_history` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `booking_id` varchar(64) NOT NULL,
  `at` bigint(20) NOT NULL,
  `actor` varchar(100) NOT NULL,
  `action` varchar(64) NOT NULL,
  `status` varchar(64) NOT NULL,
  `detail` mediumtext DEFAULT NULL,
  `version` bigint(20) DEFAULT NULL,
  `progress` mediumtext DEFAULT NULL,
  PRIMARY KEY (`seq`),
  KEY `booking_history_booking_id_version` (`booking_id`,`version`)
) ENGINE=InnoDB AUTO_INCREMENT=20 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_history` VALUES (1,'Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053203905,'traveller:Usr-P1TEFXY8FG52CBB938NCA5CK','created','PENDING_PAYMENT',NULL,1,'{\"status\":\"PENDING_PAYMENT\",\"version\":1,\"ticketNumbers\":[]}');
INSERT INTO `booking_history` VALUES (2,'Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053203993,'traveller:Usr-P1TEFXY8FG52CBB938NCA5CK','checkout_opened','PENDING_PAYMENT',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (3,'Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204264,'system','ticketing','TICKETING','authorized',2,'{\"status\":\"TICKETING\",\"version\":2,\"ticketNumbers\":[]}');
INSERT INTO `booking_history` VALUES (4,'Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204292,'system','order_attempted','TICKETING','off_SG1P1V15SGHC8BPHMJW31WM20063',NULL,NULL);
INSERT INTO `booking_history` VALUES (5,'Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204373,'system','order_created','TICKETING','ord_0FT98RXEF2CZNMEFJ9ZCPW2E',NULL,NULL);
INSERT INTO `booking_history` VALUES (6,'Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204463,'system','confirmed','CONFIRMED',NULL,3,'{\"status\":\"CONFIRMED\",\"version\":3,\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"reference\":\"ZCPW2E\",\"ticketNumbers\":[\"8678841693326\"]}');
INSERT INTO `booking_history` VALUES (7,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053204796,'traveller:Usr-P1TEFXY8FG52CBB938NCA5CK','created','PENDING_PAYMENT',NULL,1,'{\"status\":\"PENDING_PAYMENT\",\"version\":1,\"ticketNumbers\":[]}');
INSERT INTO `booking_history` VALUES (8,'Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204801,'system','mail_sent','CONFIRMED','Booking confirmed',NULL,NULL);
INSERT INTO `booking_history` VALUES (9,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053204851,'traveller:Usr-P1TEFXY8FG52CBB938NCA5CK','checkout_opened','PENDING_PAYMENT',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (10,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205464,'system','ticketing','TICKETING','authorized',2,'{\"status\":\"TICKETING\",\"version\":2,\"ticketNumbers\":[]}');
INSERT INTO `booking_history` VALUES (11,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205503,'system','order_attempted','TICKETING','off_WFENKGD2ZMAZJ0YX5QCR30J60063',NULL,NULL);
INSERT INTO `booking_history` VALUES (12,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205523,'system','order_created','TICKETING','ord_T94V1HMHMKNVPBJBXRMNK7M7',NULL,NULL);
INSERT INTO `booking_history` VALUES (13,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205587,'system','confirmed','CONFIRMED',NULL,3,'{\"status\":\"CONFIRMED\",\"version\":3,\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"reference\":\"MNK7M7\",\"ticketNumbers\":[\"6682884801179\"]}');
INSERT INTO `booking_history` VALUES (14,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205740,'traveller:Usr-P1TEFXY8FG52CBB938NCA5CK','cancelling','CANCELLING',NULL,4,'{\"status\":\"CANCELLING\",\"version\":4,\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"reference\":\"MNK7M7\",\"ticketNumbers\":[\"6682884801179\"],\"cancellation\":{\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"currency\":\"USD\",\"minorUnits\":26009}},\"state\":\"REQUESTED\"}}');
INSERT INTO `booking_history` VALUES (15,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205780,'system','mail_sent','CANCELLING','Booking confirmed',NULL,NULL);
INSERT INTO `booking_history` VALUES (16,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205852,'system','cancelled','CANCELLED',NULL,5,'{\"status\":\"CANCELLED\",\"version\":5,\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"reference\":\"MNK7M7\",\"ticketNumbers\":[\"6682884801179\"],\"cancellation\":{\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"currency\":\"USD\",\"minorUnits\":26009}},\"state\":\"REFUND_PENDING\"}}');
INSERT INTO `booking_history` VALUES (17,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053206081,'system','refund_succeeded','CANCELLED',NULL,6,'{\"status\":\"CANCELLED\",\"version\":6,\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"reference\":\"MNK7M7\",\"ticketNumbers\":[\"6682884801179\"],\"cancellation\":{\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"currency\":\"USD\",\"minorUnits\":26009}},\"state\":\"REFUNDED\"}}');
INSERT INTO `booking_history` VALUES (18,'Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053206115,'system','mail_sent','CANCELLED','Booking cancelled',NULL,NULL);
INSERT INTO `booking_history` VALUES (19,'Bkg-J35DWQRBR6071ZE60Q40J45M',1799053206156,'traveller:Usr-P1TEFXY8FG52CBB938NCA5CK','created','PENDING_PAYMENT',NULL,1,'{\"status\":\"PENDING_PAYMENT\",\"version\":1,\"ticketNumbers\":[]}');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_jobs` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `id` varchar(64) NOT NULL,
  `type` varchar(64) NOT NULL,
  `dedupe_key` varchar(255) DEFAULT NULL,
  `payload` mediumtext NOT NULL,
  `run_at` bigint(20) NOT NULL,
  `lease` varchar(64) DEFAULT NULL,
  `wake_at` bigint(20) DEFAULT NULL,
  `attempt` bigint(20) NOT NULL,
  `failures` bigint(20) NOT NULL,
  `request_id` varchar(255) DEFAULT NULL,
  `trace_id` varchar(64) DEFAULT NULL,
  `span_id` varchar(64) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `booking_jobs_type_dedupe_key` (`type`,`dedupe_key`),
  KEY `booking_jobs_type_run_at` (`type`,`run_at`)
) ENGINE=InnoDB AUTO_INCREMENT=35 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_jobs` VALUES (1,'Job-G5V7PNEB85NGMB3YYVXBSSMX','prune','prune','null',1799053802966,NULL,NULL,1,0,NULL,NULL,NULL,1799053202558);
INSERT INTO `booking_jobs` VALUES (2,'Job-M22PQBG58FX767WA7R6BDFFZ','reencryptPassports','reencryptPassports','null',1799053263011,NULL,NULL,1,0,NULL,NULL,NULL,1799053202624);
INSERT INTO `booking_jobs` VALUES (11,'Job-WG4DTY30ZCS75D89V47Z3G4W','watchOrder','Bkg-Q6C4QDVZBC3F91F92PGMA6W6','{\"bookingId\":\"Bkg-Q6C4QDVZBC3F91F92PGMA6W6\",\"causationId\":\"Evt-6807K7JX9NTE1W90WJ2QV6P3\"}',1799139604463,NULL,NULL,0,0,'873dd57c-ad09-4a42-8ccd-d56bb91b910b','e04ba254f17450cf1ab2d1fe1ee354c0',NULL,1799053204482);
INSERT INTO `booking_jobs` VALUES (12,'Job-3Y2A4VCD1TMDBD951S1ECYFM','watchPayment','Bkg-Q6C4QDVZBC3F91F92PGMA6W6','{\"bookingId\":\"Bkg-Q6C4QDVZBC3F91F92PGMA6W6\",\"causationId\":\"Evt-6807K7JX9NTE1W90WJ2QV6P3\"}',1799056804463,NULL,NULL,0,0,'873dd57c-ad09-4a42-8ccd-d56bb91b910b','e04ba254f17450cf1ab2d1fe1ee354c0',NULL,1799053204488);
INSERT INTO `booking_jobs` VALUES (22,'Job-5C5HSX2RGHQJ0X2R54GS64EN','watchOrder','Bkg-8CJXCKTF605ZCGN8K8CHVMBF','{\"bookingId\":\"Bkg-8CJXCKTF605ZCGN8K8CHVMBF\",\"causationId\":\"Evt-YDK6A8MYDQDSG8H1V7NRVHZM\"}',1799139605587,NULL,NULL,0,0,'24cc262b-29ea-49d6-95df-2df841283dea','4b201c04244d7421d016c6b5323f13e1',NULL,1799053205598);
INSERT INTO `booking_jobs` VALUES (23,'Job-W8NJ529GVGD6HYTGJD1J68JT','watchPayment','Bkg-8CJXCKTF605ZCGN8K8CHVMBF','{\"bookingId\":\"Bkg-8CJXCKTF605ZCGN8K8CHVMBF\",\"causationId\":\"Evt-X9FBDK1YP68B8YK0VAE8QEQ4\"}',1799053207294,NULL,NULL,2,0,'24cc262b-29ea-49d6-95df-2df841283dea','4b201c04244d7421d016c6b5323f13e1',NULL,1799053205602);
INSERT INTO `booking_jobs` VALUES (34,'Job-21K73E01657W1V6H1J8E2QFN','awaitPayment','Bkg-J35DWQRBR6071ZE60Q40J45M','{\"bookingId\":\"Bkg-J35DWQRBR6071ZE60Q40J45M\",\"causationId\":\"057e799e-91b0-48ce-963e-b53706e4c194\"}',1799054106139,NULL,NULL,0,0,'057e799e-91b0-48ce-963e-b53706e4c194','ce6f80ac7fe84af5d40817736bb6b095',NULL,1799053206177);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_keys` (
  `user_id` varchar(64) NOT NULL,
  `idempotency_key` varchar(255) NOT NULL,
  `booking_id` varchar(64) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`user_id`,`idempotency_key`),
  KEY `booking_keys_created_at` (`created_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_keys` VALUES ('Usr-P1TEFXY8FG52CBB938NCA5CK','6f6b9b5b-56bb-474e-a0ee-67f9beeb51df','Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053203902);
INSERT INTO `booking_keys` VALUES ('Usr-P1TEFXY8FG52CBB938NCA5CK','7df5301b-4af9-452f-9932-9f603b9c5564','Bkg-J35DWQRBR6071ZE60Q40J45M',1799053206139);
INSERT INTO `booking_keys` VALUES ('Usr-P1TEFXY8FG52CBB938NCA5CK','d275c7bb-4f16-4038-bb92-dfd0c59bd3f2','Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053204794);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_migrations` (
  `version` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_migrations` VALUES (1,'bookings');
INSERT INTO `booking_migrations` VALUES (2,'jobs');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_quotes` (
  `id` varchar(64) NOT NULL,
  `user_id` varchar(64) NOT NULL,
  `offer` mediumtext NOT NULL,
  `searched_total` varchar(100) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `booking_quotes_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_quotes` VALUES ('Qte-CGSYA0Y0KNWSBEAK3D3VZG2E','Usr-P1TEFXY8FG52CBB938NCA5CK','{\"id\":\"off_WFENKGD2ZMAZJ0YX5QCR30J60063\",\"passportRequired\":false,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUifQ\",\"simulated\":true,\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}}}]},\"places\":[{\"id\":\"pas_TAX6CY13SEMC0VVCQ9TFT1AJ\",\"type\":\"ADULT\"}],\"expiresAt\":1799055004583}','{\"minorUnits\":26009,\"currency\":\"USD\"}',1799055004583);
INSERT INTO `booking_quotes` VALUES ('Qte-EBN13B6KZ1MKNTK4DXY6S0M2','Usr-P1TEFXY8FG52CBB938NCA5CK','{\"id\":\"off_TX0ZW5D0SA8DFMET83J1CW030063\",\"passportRequired\":true,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUifQ\",\"simulated\":true,\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}}}]},\"places\":[{\"id\":\"pas_MFRJT54ZM3AJ5Q19DCX4Z3VN\",\"type\":\"ADULT\"}],\"expiresAt\":1799055005944}','{\"minorUnits\":26009,\"currency\":\"USD\"}',1799055005944);
INSERT INTO `booking_quotes` VALUES ('Qte-YXMR83FJ1VKHGQT56J0GKX6F','Usr-P1TEFXY8FG52CBB938NCA5CK','{\"id\":\"off_SG1P1V15SGHC8BPHMJW31WM20063\",\"passportRequired\":false,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUifQ\",\"simulated\":true,\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}}}]},\"places\":[{\"id\":\"pas_ZMKMXQSJ9TK8962G6X034YHR\",\"type\":\"ADULT\"}],\"expiresAt\":1799055003565}','{\"minorUnits\":26009,\"currency\":\"USD\"}',1799055003565);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `payment_jobs` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `id` varchar(64) NOT NULL,
  `type` varchar(64) NOT NULL,
  `dedupe_key` varchar(255) DEFAULT NULL,
  `payload` mediumtext NOT NULL,
  `run_at` bigint(20) NOT NULL,
  `lease` varchar(64) DEFAULT NULL,
  `wake_at` bigint(20) DEFAULT NULL,
  `attempt` bigint(20) NOT NULL,
  `failures` bigint(20) NOT NULL,
  `request_id` varchar(255) DEFAULT NULL,
  `trace_id` varchar(64) DEFAULT NULL,
  `span_id` varchar(64) DEFAULT NULL,
  `created_at` bigint(20) NOT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `payment_jobs_type_dedupe_key` (`type`,`dedupe_key`),
  KEY `payment_jobs_type_run_at` (`type`,`run_at`)
) ENGINE=InnoDB AUTO_INCREMENT=32 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `payment_jobs` VALUES (1,'Job-VWWW93N306KRQRGNC6M156XX','prune','prune','null',1799056801898,NULL,NULL,1,0,NULL,NULL,NULL,1799053201842);
INSERT INTO `payment_jobs` VALUES (2,'Job-DXE0FXFD6K7PT3ZMRJK7K8J3','checkPayment','Bkg-Q6C4QDVZBC3F91F92PGMA6W6','{\"bookingId\":\"Bkg-Q6C4QDVZBC3F91F92PGMA6W6\"}',1799053264009,NULL,NULL,0,0,'1fbef11e-a10f-4ab9-b69f-6e68eefe2526','6740fe746d8f86eb2436e0b16417ab45',NULL,1799053204009);
INSERT INTO `payment_jobs` VALUES (14,'Job-Z6E12VSZ9EQ01T1RWHJ17QDD','checkPayment','Bkg-8CJXCKTF605ZCGN8K8CHVMBF','{\"bookingId\":\"Bkg-8CJXCKTF605ZCGN8K8CHVMBF\"}',1799053210889,NULL,NULL,0,0,'9198204d-b88e-4b04-a22b-04a63b0ba2aa','2229d3e136cd1c80a5003b4e5b7bfcd8',NULL,1799053204865);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `payment_migrations` (
  `version` bigint(20) NOT NULL,
  `name` varchar(255) NOT NULL,
  PRIMARY KEY (`version`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `payment_migrations` VALUES (1,'payments');
INSERT INTO `payment_migrations` VALUES (2,'jobs');
INSERT INTO `payment_migrations` VALUES (3,'booking-trace');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `payment_payments` (
  `booking_id` varchar(64) NOT NULL,
  `id` varchar(64) NOT NULL,
  `user_id` varchar(64) NOT NULL,
  `state` varchar(64) NOT NULL,
  `amount` bigint(20) NOT NULL,
  `currency` varchar(3) NOT NULL,
  `description` mediumtext NOT NULL,
  `return_url` mediumtext NOT NULL,
  `checkout_expires_at` bigint(20) NOT NULL,
  `session_id` varchar(255) DEFAULT NULL,
  `checkout_url` mediumtext DEFAULT NULL,
  `intent_id` varchar(255) DEFAULT NULL,
  `authorized` bigint(20) DEFAULT NULL,
  `captured` bigint(20) DEFAULT NULL,
  `held_currency` varchar(3) DEFAULT NULL,
  `decline_code` varchar(255) DEFAULT NULL,
  `hold_expires_at` bigint(20) DEFAULT NULL,
  `is_disputed` bigint(20) NOT NULL,
  `is_release_asked` bigint(20) NOT NULL,
  `key_round` bigint(20) NOT NULL,
  `refunds` mediumtext NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `booking_traceparent` varchar(64) DEFAULT NULL,
  PRIMARY KEY (`booking_id`),
  KEY `payment_payments_intent_id` (`intent_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `payment_payments` VALUES ('Bkg-8CJXCKTF605ZCGN8K8CHVMBF','Pay-XSRGESPBVJWY6AN49NGPMZNP','Usr-P1TEFXY8FG52CBB938NCA5CK','CAPTURED',26009,'USD','Flight BOM to DXB','http://127.0.0.1:22390/trips/Bkg-8CJXCKTF605ZCGN8K8CHVMBF?returned=1',1799056204794,'cs_test_MB4QGD661C24JN0HA60S4W3H','http://127.0.0.1:22395/c/pay/cs_test_MB4QGD661C24JN0HA60S4W3H','pi_H3M1GMDB7DA8PKPEXCKVR3RG',26009,26009,'USD',NULL,NULL,0,0,0,'[{\"id\":\"Rfd-H6Z4VJSKJPZHNJ8N2YEJNWWQ\",\"key\":\"Cxl-P35XSJF3QBG58SC9K45G4JKR\",\"amount\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"state\":\"SUCCEEDED\",\"gatewayId\":\"re_5XE3WKTH1EEPCKV1Z4F27MNF\",\"keyRound\":0,\"createdAt\":1799053205877}]',1799053204861,'00-4b201c04244d7421d016c6b5323f13e1-9f4d59244f30acca-01');
INSERT INTO `payment_payments` VALUES ('Bkg-Q6C4QDVZBC3F91F92PGMA6W6','Pay-P11PKPAYAG936MWT2AP4S8NX','Usr-P1TEFXY8FG52CBB938NCA5CK','CAPTURED',26009,'USD','Flight BOM to DXB','http://127.0.0.1:22390/trips/Bkg-Q6C4QDVZBC3F91F92PGMA6W6?returned=1',1799056203902,'cs_test_BWWY4SA941GENDJJRZV50VRM','http://127.0.0.1:22395/c/pay/cs_test_BWWY4SA941GENDJJRZV50VRM','pi_W4YBRBT7JTB1YK6T5CVZ5JHH',26009,26009,'USD',NULL,NULL,0,0,0,'[]',1799053204003,'00-e04ba254f17450cf1ab2d1fe1ee354c0-b55a2603ff0af37e-01');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `payment_webhooks` (
  `id` varchar(255) NOT NULL,
  `type` varchar(255) NOT NULL,
  `booking_id` varchar(64) DEFAULT NULL,
  `received_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `payment_webhooks_received_at` (`received_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `payment_webhooks` VALUES ('evt_4VHBPNXASZM2QNNQ2EMHG3WS','charge.refunded','Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205998);
INSERT INTO `payment_webhooks` VALUES ('evt_6T7CZZBZHZDR2FJYZE3TXTAB','charge.succeeded','Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205093);
INSERT INTO `payment_webhooks` VALUES ('evt_84JT8Y9A3N6SBBCNY7K2FBAW','refund.created','Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205997);
INSERT INTO `payment_webhooks` VALUES ('evt_89MC2AN6S0T54K7C87GMY6XS','payment_intent.created','Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053204957);
INSERT INTO `payment_webhooks` VALUES ('evt_909TGJAHNB9PBJNTDF13NQ07','payment_intent.created','Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204174);
INSERT INTO `payment_webhooks` VALUES ('evt_A73SYSDQH6Z9RCFGS3M3TV6R','checkout.session.completed','Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204194);
INSERT INTO `payment_webhooks` VALUES ('evt_BTJ8H6DN5HR165MSZB7K85HD','checkout.session.completed','Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205088);
INSERT INTO `payment_webhooks` VALUES ('evt_FATZPNVJHMDANC1HDPZ7XA4E','charge.succeeded','Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204175);
INSERT INTO `payment_webhooks` VALUES ('evt_JFAZM2TME84XEXCCKCGK85NV','payment_intent.amount_capturable_updated','Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204189);
INSERT INTO `payment_webhooks` VALUES ('evt_PEHEX9CN86Q7FSCD168ZR5T6','charge.captured','Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204419);
INSERT INTO `payment_webhooks` VALUES ('evt_QPYH4NWGPHF0QT1FPQEVX04X','payment_intent.succeeded','Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205562);
INSERT INTO `payment_webhooks` VALUES ('evt_R8PNXJR5MZH06ZM5D9ET0SNE','payment_intent.amount_capturable_updated','Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205081);
INSERT INTO `payment_webhooks` VALUES ('evt_XPPR3TPFKWG64YQ582WWY8MX','payment_intent.succeeded','Bkg-Q6C4QDVZBC3F91F92PGMA6W6',1799053204420);
INSERT INTO `payment_webhooks` VALUES ('evt_YQK5S8C65S0WRWR4SNHDPZAV','charge.captured','Bkg-8CJXCKTF605ZCGN8K8CHVMBF',1799053205561);
