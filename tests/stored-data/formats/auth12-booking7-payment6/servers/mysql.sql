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
CREATE TABLE `auth_factors` (
  `user_id` varchar(64) NOT NULL,
  `secret` mediumblob NOT NULL,
  `key_id` varchar(64) NOT NULL,
  `session_id` varchar(64) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `last_step` bigint(20) NOT NULL,
  `failures` bigint(20) NOT NULL,
  `locked_until` bigint(20) NOT NULL,
  `recovery_hashes` mediumtext NOT NULL,
  PRIMARY KEY (`user_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_identities` (
  `issuer` varchar(255) NOT NULL,
  `subject` varchar(255) NOT NULL,
  `user_id` varchar(64) NOT NULL,
  PRIMARY KEY (`issuer`,`subject`),
  KEY `auth_identities_user_id` (`user_id`)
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
  `failing_since` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `auth_jobs_type_dedupe_key` (`type`,`dedupe_key`),
  KEY `auth_jobs_type_run_at` (`type`,`run_at`),
  KEY `auth_jobs_type_failing_since` (`type`,`failing_since`)
) ENGINE=InnoDB AUTO_INCREMENT=3 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_jobs` VALUES (1,'Job-BWF7NKRVV25J7HTS0K850R3K','prune','prune','null',1799056800759,NULL,NULL,1,0,NULL,NULL,NULL,1799053200702,NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_links` (
  `hash` varchar(64) NOT NULL,
  `user_id` varchar(64) NOT NULL,
  `purpose` varchar(64) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `email` varchar(254) DEFAULT NULL,
  PRIMARY KEY (`hash`),
  KEY `auth_links_user_id` (`user_id`),
  KEY `auth_links_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_links` VALUES ('653b5fdcb62c88221a687e32778fb9bc925dad94e8b8d13a2509c12676e72f68','Usr-2V692AZYFTWPVA0WKPN95BQR','verify-email',1799139601659,'89204e2f-6263-4a1b-aa23-10564e04bc58@example.com');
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
INSERT INTO `auth_migrations` VALUES (5,'job-deadlines');
INSERT INTO `auth_migrations` VALUES (6,'token families');
INSERT INTO `auth_migrations` VALUES (7,'idle times');
INSERT INTO `auth_migrations` VALUES (8,'visible addresses');
INSERT INTO `auth_migrations` VALUES (9,'back office permissions');
INSERT INTO `auth_migrations` VALUES (10,'second factors');
INSERT INTO `auth_migrations` VALUES (11,'address changes');
INSERT INTO `auth_migrations` VALUES (12,'identities by user');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_refresh_tokens` (
  `hash` varchar(64) NOT NULL,
  `session_id` varchar(64) NOT NULL,
  `retired_at` bigint(20) DEFAULT NULL,
  `expires_at` bigint(20) NOT NULL,
  `family_hash` varchar(64) DEFAULT NULL,
  PRIMARY KEY (`hash`),
  KEY `auth_refresh_tokens_session_id_retired_at` (`session_id`,`retired_at`),
  KEY `auth_refresh_tokens_expires_at` (`expires_at`),
  KEY `auth_refresh_tokens_family_hash` (`family_hash`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_refresh_tokens` VALUES ('6ea8e64826d4fa88c61981fd80a4a9f673156ae6cc9fc81be08499739a050234','Ses-29CE7KWG6Q5VM0XWGKBG0KF1',NULL,1801645201640,'2ecefefff31bdee3b6968dc5a9e8c80c07fc38cf79fb653a8d55a42f96a1117f');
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
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','desk.cancel');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','desk.edit');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','desk.refund');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','desk.search');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','flight.search');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','privacy.manage');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','review.act');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','review.read');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','sales.read');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','user.manage');
INSERT INTO `auth_role_permissions` VALUES ('ADMIN','user.read');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','account.manage');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','booking.cancel');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','booking.create');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','booking.read');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','desk.cancel');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','desk.edit');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','desk.refund');
INSERT INTO `auth_role_permissions` VALUES ('AGENT','desk.search');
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
  `started_at` bigint(20) DEFAULT NULL,
  `mfa_passed` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `auth_sessions_user_id` (`user_id`),
  KEY `auth_sessions_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_sessions` VALUES ('Ses-29CE7KWG6Q5VM0XWGKBG0KF1','Usr-2V692AZYFTWPVA0WKPN95BQR',1801645201640,1799053201639,NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `auth_user_roles` (
  `user_id` varchar(64) NOT NULL,
  `role` varchar(64) NOT NULL,
  PRIMARY KEY (`user_id`,`role`),
  KEY `auth_user_roles_role` (`role`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_user_roles` VALUES ('Usr-2V692AZYFTWPVA0WKPN95BQR','CUSTOMER');
INSERT INTO `auth_user_roles` VALUES ('Usr-5Y49BEK0T3ECXBSBFG10D2SW','CUSTOMER');
INSERT INTO `auth_user_roles` VALUES ('Usr-S7ERFRM3H7QYQSXA91PNG588','AGENT');
INSERT INTO `auth_user_roles` VALUES ('Usr-S7ERFRM3H7QYQSXA91PNG588','CUSTOMER');
INSERT INTO `auth_user_roles` VALUES ('Usr-T5G9ZSWG92MMD0874ZBRZN7Z','ADMIN');
INSERT INTO `auth_user_roles` VALUES ('Usr-T5G9ZSWG92MMD0874ZBRZN7Z','CUSTOMER');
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
  `idle_since` bigint(20) DEFAULT NULL,
  `mfa_since` bigint(20) DEFAULT NULL,
  `pending_email` varchar(254) DEFAULT NULL,
  `email_proven_at` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `auth_users_email` (`email`),
  KEY `auth_users_kind_created_at` (`kind`,`created_at`),
  KEY `auth_users_kind_email_verified_idle_since` (`kind`,`email_verified`,`idle_since`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `auth_users` VALUES ('Usr-2V692AZYFTWPVA0WKPN95BQR','account','89204e2f-6263-4a1b-aa23-10564e04bc58@example.com',0,'Søren 李','usr-2v692azyftwpva0wkpn95bqr 89204e2f-6263-4a1b-aa23-10564e04bc58@example.com søren 李','$argon2id$v=19$m=19456,t=2,p=1$GNX1kQhJLqm0pWskIonMkw$JvfKjKkNgkcgsJDkXgX6KqfTtbpbmVs0Oy0nTknzoSk',0,1,1799053201635,1799053201635,NULL,NULL,NULL);
INSERT INTO `auth_users` VALUES ('Usr-5Y49BEK0T3ECXBSBFG10D2SW','demo','demo-customer@example.com',1,'Demo Customer','usr-5y49bek0t3ecxbsbfg10d2sw demo-customer@example.com demo customer','$argon2id$v=19$m=19456,t=2,p=1$3htGIK4CdljbN+J5GRTTCg$UB5ALsgQ7AVTZA+iNlwXEAZvnx9hTUCqasTmv8B9fVs',0,1,1799053200682,1799053200682,NULL,NULL,NULL);
INSERT INTO `auth_users` VALUES ('Usr-S7ERFRM3H7QYQSXA91PNG588','demo','demo-agent@example.com',1,'Demo Agent','usr-s7erfrm3h7qyqsxa91png588 demo-agent@example.com demo agent','$argon2id$v=19$m=19456,t=2,p=1$3htGIK4CdljbN+J5GRTTCg$UB5ALsgQ7AVTZA+iNlwXEAZvnx9hTUCqasTmv8B9fVs',0,1,1799053200682,1799053200682,NULL,NULL,NULL);
INSERT INTO `auth_users` VALUES ('Usr-T5G9ZSWG92MMD0874ZBRZN7Z','demo','demo-admin@example.com',1,'Demo Admin','usr-t5g9zswg92mmd0874zbrzn7z demo-admin@example.com demo admin','$argon2id$v=19$m=19456,t=2,p=1$3htGIK4CdljbN+J5GRTTCg$UB5ALsgQ7AVTZA+iNlwXEAZvnx9hTUCqasTmv8B9fVs',0,1,1799053200682,1799053200682,NULL,NULL,NULL);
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
  `derived_version` bigint(20) DEFAULT NULL,
  `documents_idle_since` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`id`),
  UNIQUE KEY `booking_bookings_quote_id` (`quote_id`),
  KEY `booking_bookings_user_id_created_at_id` (`user_id`,`created_at`,`id`),
  KEY `booking_bookings_offer_id` (`offer_id`),
  KEY `booking_bookings_order_id` (`order_id`),
  KEY `booking_bookings_passport_key` (`passport_key`),
  KEY `booking_bookings_derived_version_id` (`derived_version`,`id`),
  KEY `booking_bookings_created_at_id` (`created_at`,`id`),
  KEY `booking_bookings_status_created_at_id` (`status`,`created_at`,`id`),
  KEY `booking_bookings_documents_idle_since_id` (`documents_idle_since`,`id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_bookings` VALUES ('Bkg-692QK7K5GK9RTD59ZD8DN3SQ','Usr-2V692AZYFTWPVA0WKPN95BQR','Qte-FWFA8AHCANARSV97G5JVXGE5','PENDING_PAYMENT',26009,'USD','off_2AV4BPZFP2PR13A658WQHFND0063',NULL,1799053204982,'{\"id\":\"Bkg-692QK7K5GK9RTD59ZD8DN3SQ\",\"userId\":\"Usr-2V692AZYFTWPVA0WKPN95BQR\",\"quoteId\":\"Qte-FWFA8AHCANARSV97G5JVXGE5\",\"status\":\"PENDING_PAYMENT\",\"version\":1,\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"breakdown\":{\"fare\":{\"minorUnits\":21327,\"currency\":\"USD\"},\"taxes\":{\"minorUnits\":4682,\"currency\":\"USD\"},\"extras\":{\"minorUnits\":0,\"currency\":\"USD\"},\"serviceFee\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"offer\":{\"id\":\"off_2AV4BPZFP2PR13A658WQHFND0063\",\"passportRequired\":true,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUiLCJzdXBwbGllciI6ImR1ZmZlbCJ9\",\"simulated\":true,\"supplier\":\"duffel\",\"taxes\":{\"minorUnits\":4682,\"currency\":\"USD\"},\"loyaltyAirlines\":[\"FZ\"],\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"supplier\":\"duffel\"}]},\"places\":[{\"id\":\"pas_P6JFZFJFWSABRDJDFZ6NRRCH\",\"type\":\"ADULT\"}],\"expiresAt\":1799055004755},\"passengers\":[{\"title\":\"ms\",\"gender\":\"f\",\"givenName\":\"Amelia\",\"familyName\":\"Earhart\",\"bornOn\":\"1990-01-01\",\"passport\":{\"number\":\"******567\",\"country\":\"GB\",\"expiresOn\":\"2035-01-01\"},\"type\":\"ADULT\"}],\"contact\":{\"email\":\"amelia@example.com\",\"phone\":\"+442079460958\"},\"createdAt\":1799053204982,\"paymentDeadline\":1799054104982,\"staleAttempts\":0,\"refunds\":[],\"cases\":[],\"traceparent\":\"00-33cc77a17874097b5a73dda35d25768c-9bc22405146ecf54-01\",\"indexedAs\":[\"BaUdCPh2TPR8agHc9xKzpW\",\"K402SlEf5mHkmo-BSjuMaM\",\"l2lTJAGZl2W-M3VZZbe17X\",\"44hd4SrebbpEV3VV4TgV6E\",\"35w8ZCKYxCA2mS0Vnmfh2K\",\"T1kU8B7S8HX3TZjWMmEUqQ\"],\"indexedStatus\":\"PENDING_PAYMENT\"}',0xBF12E47D489F91D9AEA22AC040641293DCD6341EC4055438DE2204BAC3BBB321357EF279C9424C88,'4bb06f8e4e3a',1,1801650600000);
INSERT INTO `booking_bookings` VALUES ('Bkg-80366GDE35VDDRABYX2RKRX0','Usr-2V692AZYFTWPVA0WKPN95BQR','Qte-94WT4HRGJM65R76Q69KYWA27','CONFIRMED',28409,'USD','off_RQZQFKA1X12WHSSNTBPZSWFT0063','ord_Z6QMGVF7ET2KK3G3AQJ1WM0P',1799053202246,'{\"id\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"userId\":\"Usr-2V692AZYFTWPVA0WKPN95BQR\",\"quoteId\":\"Qte-94WT4HRGJM65R76Q69KYWA27\",\"status\":\"CONFIRMED\",\"version\":6,\"total\":{\"minorUnits\":28409,\"currency\":\"USD\"},\"breakdown\":{\"fare\":{\"minorUnits\":21327,\"currency\":\"USD\"},\"taxes\":{\"minorUnits\":4682,\"currency\":\"USD\"},\"extras\":{\"minorUnits\":2400,\"currency\":\"USD\"},\"serviceFee\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"offer\":{\"id\":\"off_RQZQFKA1X12WHSSNTBPZSWFT0063\",\"passportRequired\":false,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUiLCJzdXBwbGllciI6ImR1ZmZlbCJ9\",\"simulated\":true,\"supplier\":\"duffel\",\"taxes\":{\"minorUnits\":4682,\"currency\":\"USD\"},\"loyaltyAirlines\":[\"FZ\"],\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"supplier\":\"duffel\"}]},\"places\":[{\"id\":\"pas_YHPX0B76A6MWJAX63KS12R8V\",\"type\":\"ADULT\"}],\"expiresAt\":1799055002046},\"extras\":[{\"passenger\":0,\"segments\":[{\"slice\":0,\"segment\":0}],\"bag\":{\"checked\":true,\"maxWeightKg\":15},\"quantity\":1,\"price\":{\"minorUnits\":2400,\"currency\":\"USD\"},\"slotId\":\"pas_YHPX0B76A6MWJAX63KS12R8V\",\"id\":\"ase_RQZQFKA1X12WHSSNTBPZSWFT0063B000\",\"state\":\"LOST\"}],\"choicesKey\":\"0 ase_RQZQFKA1X12WHSSNTBPZSWFT0063B000 1\",\"passengers\":[{\"title\":\"ms\",\"gender\":\"f\",\"givenName\":\"Amelia\",\"familyName\":\"Earhart\",\"bornOn\":\"1990-01-01\",\"type\":\"ADULT\"}],\"contact\":{\"email\":\"amelia@example.com\",\"phone\":\"+442079460958\"},\"createdAt\":1799053202246,\"paymentDeadline\":1799054102246,\"staleAttempts\":0,\"refunds\":[],\"cases\":[],\"traceparent\":\"00-1245cb851e41796f94ea49859dae083f-b44c0cd03c7e2ef3-01\",\"indexedAs\":[\"2ZYjfQW7wL34pHftWliwh4\",\"aOu0Qn7KGNiYpZej_CiKzt\",\"abD5fn2MO5lymIxoTB5D6k\",\"BaUdCPh2TPR8agHc9xKzpW\",\"K402SlEf5mHkmo-BSjuMaM\",\"l2lTJAGZl2W-M3VZZbe17X\",\"44hd4SrebbpEV3VV4TgV6E\",\"35w8ZCKYxCA2mS0Vnmfh2K\",\"T1kU8B7S8HX3TZjWMmEUqQ\"],\"indexedStatus\":\"CONFIRMED\",\"checkoutOpenedAt\":1799053202291,\"hold\":{\"seenAt\":1799053202583,\"expiresAt\":1799658002000},\"slotIds\":[\"pas_YHPX0B76A6MWJAX63KS12R8V\"],\"attempt\":{\"price\":{\"minorUnits\":28409,\"currency\":\"USD\"},\"startedAt\":1799053202656},\"order\":{\"id\":\"ord_Z6QMGVF7ET2KK3G3AQJ1WM0P\",\"reference\":\"J1WM0P\",\"total\":{\"minorUnits\":28409,\"currency\":\"USD\"},\"ticketNumbers\":[\"7137210231274\"],\"ticketHolders\":[{\"ticketNumber\":\"7137210231274\",\"passengerId\":\"pas_YHPX0B76A6MWJAX63KS12R8V\"}],\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ207\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-05T17:10:00+05:30\",\"arrivesAt\":\"2027-02-05T18:45:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"isCancelled\":false,\"foundAt\":1799053202687,\"checkedAt\":1799053203545,\"disruptions\":[],\"isChangeable\":true},\"posted\":{\"COST:\":28409,\"CHARGE:\":28409,\"COST:Chg-9SEQH8BD4327PAJH9S9F5QN0\":1420,\"CHARGE:Chg-9SEQH8BD4327PAJH9S9F5QN0\":1420},\"charged\":{\"minorUnits\":28409,\"currency\":\"USD\"},\"confirmedAt\":1799053202807,\"sentMails\":[{\"id\":\"Mail-7N98G0T9239V3950NWE9QNSC\",\"kind\":\"confirmed\",\"createdAt\":1799053202807,\"headline\":\"Booking confirmed\",\"outcome\":\"sent\",\"sentAt\":1799053203064},{\"changeId\":\"Chg-9SEQH8BD4327PAJH9S9F5QN0\",\"id\":\"Mail-Chg-9SEQH8BD4327PAJH9S9F5QN0\",\"kind\":\"changed\",\"createdAt\":1799053203592,\"headline\":\"Flights changed\",\"outcome\":\"sent\",\"sentAt\":1799053203931}],\"changes\":[{\"id\":\"Chg-9SEQH8BD4327PAJH9S9F5QN0\",\"key\":\"415ff1fbb43bad3d862b9d4f3698dd4a\",\"status\":\"CONFIRMED\",\"offer\":{\"id\":\"Cho-4HDD045PM5PNP6VMG4KK9K23\",\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"supplierId\":\"oco_HCCCW6N629B1TANAW0M9X7RP\",\"sliceIndex\":0,\"before\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"after\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ207\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-05T17:10:00+05:30\",\"arrivesAt\":\"2027-02-05T18:45:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"cost\":{\"total\":{\"minorUnits\":1420,\"currency\":\"USD\"}},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"listedAt\":1799053203004,\"expiresAt\":1799055002981},\"total\":{\"minorUnits\":1420,\"currency\":\"USD\"},\"createdAt\":1799053203084,\"paymentDeadline\":1799054103084,\"staleAttempts\":0,\"checkoutOpenedAt\":1799053203084,\"hold\":{\"seenAt\":1799053203285,\"expiresAt\":1799658003000},\"attempt\":{\"supplierId\":\"oce_HCCCW6N629B1TANAW0M9X7RP\",\"cost\":{\"total\":{\"minorUnits\":1420,\"currency\":\"USD\"}},\"startedAt\":1799053203325},\"made\":{\"at\":1799053203356,\"cost\":{\"total\":{\"minorUnits\":1420,\"currency\":\"USD\"}}},\"charged\":{\"minorUnits\":1420,\"currency\":\"USD\"}}],\"agreedSlices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ207\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-05T17:10:00+05:30\",\"arrivesAt\":\"2027-02-05T18:45:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}]}',NULL,NULL,1,NULL);
INSERT INTO `booking_bookings` VALUES ('Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','Usr-2V692AZYFTWPVA0WKPN95BQR','Qte-12BD3A5C9JGHNM4BCKY8ZCMK','CANCELLED',26009,'USD','off_MWY444CXSZVQABK5JQHHYR2N0063','ord_HGWJ3Z3D85VHKQETXQRZYVYK',1799053203904,'{\"id\":\"Bkg-DH7MD0F6SQSVTKCY8VA6E6N7\",\"userId\":\"Usr-2V692AZYFTWPVA0WKPN95BQR\",\"quoteId\":\"Qte-12BD3A5C9JGHNM4BCKY8ZCMK\",\"status\":\"CANCELLED\",\"version\":6,\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"breakdown\":{\"fare\":{\"minorUnits\":21327,\"currency\":\"USD\"},\"taxes\":{\"minorUnits\":4682,\"currency\":\"USD\"},\"extras\":{\"minorUnits\":0,\"currency\":\"USD\"},\"serviceFee\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"offer\":{\"id\":\"off_MWY444CXSZVQABK5JQHHYR2N0063\",\"passportRequired\":false,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUiLCJzdXBwbGllciI6ImR1ZmZlbCJ9\",\"simulated\":true,\"supplier\":\"duffel\",\"taxes\":{\"minorUnits\":4682,\"currency\":\"USD\"},\"loyaltyAirlines\":[\"FZ\"],\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"supplier\":\"duffel\"}]},\"places\":[{\"id\":\"pas_5DW8KVAXBTZMPXF2TGQYFG8Q\",\"type\":\"ADULT\"}],\"expiresAt\":1799055003753},\"passengers\":[{\"title\":\"ms\",\"gender\":\"f\",\"givenName\":\"Amelia\",\"familyName\":\"Earhart\",\"bornOn\":\"1990-01-01\",\"type\":\"ADULT\"}],\"contact\":{\"email\":\"amelia@example.com\",\"phone\":\"+442079460958\"},\"createdAt\":1799053203904,\"paymentDeadline\":1799054103904,\"staleAttempts\":0,\"refunds\":[{\"key\":\"Cxl-55376BCZWFMFDAVHADH1M2DF\",\"amount\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"state\":\"SUCCEEDED\",\"createdAt\":1799053204707}],\"cases\":[],\"traceparent\":\"00-aee20b2874181d7ab232fa7fa9a354a4-f64bc30bb8cc2d76-01\",\"indexedAs\":[\"-MiSlb-F2p8KAWRtfE-Bt1\",\"he09qrQgIOMEAikHikoJfo\",\"8oWbc9JuRez7RrUCgEVFKk\",\"BaUdCPh2TPR8agHc9xKzpW\",\"K402SlEf5mHkmo-BSjuMaM\",\"l2lTJAGZl2W-M3VZZbe17X\",\"44hd4SrebbpEV3VV4TgV6E\",\"35w8ZCKYxCA2mS0Vnmfh2K\",\"T1kU8B7S8HX3TZjWMmEUqQ\"],\"indexedStatus\":\"CANCELLED\",\"checkoutOpenedAt\":1799053203969,\"hold\":{\"seenAt\":1799053204211,\"expiresAt\":1799658004000},\"slotIds\":[\"pas_5DW8KVAXBTZMPXF2TGQYFG8Q\"],\"attempt\":{\"price\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"startedAt\":1799053204314},\"order\":{\"id\":\"ord_HGWJ3Z3D85VHKQETXQRZYVYK\",\"reference\":\"RZYVYK\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"ticketNumbers\":[\"5626790754497\"],\"ticketHolders\":[{\"ticketNumber\":\"5626790754497\",\"passengerId\":\"pas_5DW8KVAXBTZMPXF2TGQYFG8Q\"}],\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"isCancelled\":true,\"foundAt\":1799053204373,\"checkedAt\":1799053204600,\"disruptions\":[],\"isChangeable\":true,\"repaid\":{\"minorUnits\":26009,\"currency\":\"USD\"}},\"posted\":{\"COST:\":26009,\"CHARGE:\":26009,\"SUPPLIER_REFUND:\":26009,\"REFUND:Cxl-55376BCZWFMFDAVHADH1M2DF\":26009},\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"confirmedAt\":1799053204499,\"cancellation\":{\"quote\":{\"id\":\"Cxl-55376BCZWFMFDAVHADH1M2DF\",\"supplierId\":\"ore_5H5G4P5BDSXVWSXYVNEGDT27\",\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"feeKept\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"supplierRefund\":{\"amount\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"form\":\"CASH\"},\"expiresAt\":1799056804614},\"requestedAt\":1799053204637,\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"feeKept\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"state\":\"REFUNDED\",\"creditCodes\":[]},\"sentMails\":[{\"id\":\"Mail-815RVEQABGXBBK71R36330PG\",\"kind\":\"confirmed\",\"createdAt\":1799053204499,\"headline\":\"Booking confirmed\",\"outcome\":\"sent\",\"sentAt\":1799053204777},{\"id\":\"Mail-61VMHGFT4A77SH0ZCTSJ1TMW\",\"kind\":\"cancelled\",\"createdAt\":1799053204707,\"headline\":\"Booking cancelled\",\"outcome\":\"sent\",\"sentAt\":1799053205080},{\"amount\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"id\":\"Mail-FGQP7YQN4RN8TZVDZB5FH1BJ\",\"kind\":\"refunded\",\"createdAt\":1799053205040,\"headline\":\"Refund sent\",\"outcome\":\"sent\",\"sentAt\":1799053205316}]}',NULL,NULL,1,NULL);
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
CREATE TABLE `booking_change_offers` (
  `id` varchar(64) NOT NULL,
  `offer` mediumtext NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  PRIMARY KEY (`id`),
  KEY `booking_change_offers_expires_at` (`expires_at`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_change_offers` VALUES ('Cho-4HDD045PM5PNP6VMG4KK9K23','{\"id\":\"Cho-4HDD045PM5PNP6VMG4KK9K23\",\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"supplierId\":\"oco_HCCCW6N629B1TANAW0M9X7RP\",\"sliceIndex\":0,\"before\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"after\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ207\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-05T17:10:00+05:30\",\"arrivesAt\":\"2027-02-05T18:45:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"cost\":{\"total\":{\"minorUnits\":1420,\"currency\":\"USD\"}},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"listedAt\":1799053203004,\"expiresAt\":1799055002981}',1799055002981);
INSERT INTO `booking_change_offers` VALUES ('Cho-6WEFVN69A94D5RP2QMTBVZJX','{\"id\":\"Cho-6WEFVN69A94D5RP2QMTBVZJX\",\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"supplierId\":\"oco_FK4F1CD6WK3E1FCBKQM91BH9\",\"sliceIndex\":0,\"before\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"after\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-05T12:55:00+05:30\",\"arrivesAt\":\"2027-02-05T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"cost\":{\"total\":{\"minorUnits\":-2273,\"currency\":\"USD\"},\"refundForm\":\"CASH\"},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"listedAt\":1799053203004,\"expiresAt\":1799055002981}',1799055002981);
INSERT INTO `booking_change_offers` VALUES ('Cho-B74W94WHWFFQV4977C6J2V93','{\"id\":\"Cho-B74W94WHWFFQV4977C6J2V93\",\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"supplierId\":\"oco_CF5G0DPQZVVCAG6C7587DTEW\",\"sliceIndex\":0,\"before\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"after\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ209\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-05T21:00:00+05:30\",\"arrivesAt\":\"2027-02-05T22:35:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"cost\":{\"total\":{\"minorUnits\":5682,\"currency\":\"USD\"}},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"listedAt\":1799053203004,\"expiresAt\":1799055002981}',1799055002981);
INSERT INTO `booking_change_offers` VALUES ('Cho-GCYYS1XQ48EDP6BM988R2AHY','{\"id\":\"Cho-GCYYS1XQ48EDP6BM988R2AHY\",\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"supplierId\":\"oco_YNE6G5M5H2VTCSDCB94K2HHN\",\"sliceIndex\":0,\"before\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"after\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ203\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-05T11:20:00+05:30\",\"arrivesAt\":\"2027-02-05T12:55:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"cost\":{\"total\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"listedAt\":1799053203004,\"expiresAt\":1799055002981}',1799055002981);
INSERT INTO `booking_change_offers` VALUES ('Cho-KFG2JAH0GKHBV671Y7ZX03FJ','{\"id\":\"Cho-KFG2JAH0GKHBV671Y7ZX03FJ\",\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"supplierId\":\"oco_REQNV2CSDVBDN9R3YQRB80Z8\",\"sliceIndex\":0,\"before\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"after\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ201\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-05T08:15:00+05:30\",\"arrivesAt\":\"2027-02-05T09:50:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"cabinClass\":\"CABIN_CLASS_BUSINESS\",\"cost\":{\"total\":{\"minorUnits\":17045,\"currency\":\"USD\"}},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"listedAt\":1799053203004,\"expiresAt\":1799055002981}',1799055002981);
INSERT INTO `booking_change_offers` VALUES ('Cho-W57B5FM2J9HK0AV5M0XZ0J14','{\"id\":\"Cho-W57B5FM2J9HK0AV5M0XZ0J14\",\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"supplierId\":\"oco_M565FXXPRRW50M2KYKSJQ4NK\",\"sliceIndex\":0,\"before\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"after\":{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ201\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-05T08:15:00+05:30\",\"arrivesAt\":\"2027-02-05T09:50:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"cost\":{\"total\":{\"minorUnits\":2841,\"currency\":\"USD\"}},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"listedAt\":1799053203004,\"expiresAt\":1799055002981}',1799055002981);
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
  `actor_name` varchar(100) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  KEY `booking_history_booking_id_version` (`booking_id`,`version`),
  KEY `booking_history_actor` (`actor`)
) ENGINE=InnoDB AUTO_INCREMENT=27 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_history` VALUES (1,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053202249,'traveller:Usr-2V692AZYFTWPVA0WKPN95BQR','created','PENDING_PAYMENT',NULL,1,'{\"status\":\"PENDING_PAYMENT\",\"version\":1,\"ticketNumbers\":[]}',NULL);
INSERT INTO `booking_history` VALUES (2,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053202291,'traveller:Usr-2V692AZYFTWPVA0WKPN95BQR','checkout_opened','PENDING_PAYMENT',NULL,NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (3,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053202583,'system','ticketing','TICKETING','authorized',2,'{\"status\":\"TICKETING\",\"version\":2,\"ticketNumbers\":[]}',NULL);
INSERT INTO `booking_history` VALUES (4,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053202656,'system','order_attempted','TICKETING','off_RQZQFKA1X12WHSSNTBPZSWFT0063',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (5,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053202687,'system','order_created','TICKETING','ord_Z6QMGVF7ET2KK3G3AQJ1WM0P',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (6,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053202807,'system','confirmed','CONFIRMED',NULL,3,'{\"status\":\"CONFIRMED\",\"version\":3,\"charged\":{\"minorUnits\":28409,\"currency\":\"USD\"},\"reference\":\"J1WM0P\",\"ticketNumbers\":[\"7137210231274\"]}',NULL);
INSERT INTO `booking_history` VALUES (7,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053203064,'system','mail_sent','CONFIRMED','Booking confirmed',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (8,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053203084,'traveller:Usr-2V692AZYFTWPVA0WKPN95BQR','change_requested','CONFIRMED','Chg-9SEQH8BD4327PAJH9S9F5QN0',4,'{\"status\":\"CONFIRMED\",\"version\":4,\"charged\":{\"minorUnits\":28409,\"currency\":\"USD\"},\"reference\":\"J1WM0P\",\"ticketNumbers\":[\"7137210231274\"]}',NULL);
INSERT INTO `booking_history` VALUES (9,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053203285,'system','changing','CONFIRMED','authorized',5,'{\"status\":\"CONFIRMED\",\"version\":5,\"charged\":{\"minorUnits\":28409,\"currency\":\"USD\"},\"reference\":\"J1WM0P\",\"ticketNumbers\":[\"7137210231274\"]}',NULL);
INSERT INTO `booking_history` VALUES (10,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053203325,'system','change_attempted','CONFIRMED','oce_HCCCW6N629B1TANAW0M9X7RP',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (11,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053203356,'system','change_made','CONFIRMED','Chg-9SEQH8BD4327PAJH9S9F5QN0',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (12,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053203592,'system','changed','CONFIRMED',NULL,6,'{\"status\":\"CONFIRMED\",\"version\":6,\"charged\":{\"minorUnits\":29829,\"currency\":\"USD\"},\"reference\":\"J1WM0P\",\"ticketNumbers\":[\"7137210231274\"]}',NULL);
INSERT INTO `booking_history` VALUES (13,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053203906,'traveller:Usr-2V692AZYFTWPVA0WKPN95BQR','created','PENDING_PAYMENT',NULL,1,'{\"status\":\"PENDING_PAYMENT\",\"version\":1,\"ticketNumbers\":[]}',NULL);
INSERT INTO `booking_history` VALUES (14,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053203931,'system','mail_sent','CONFIRMED','Flights changed',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (15,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053203969,'traveller:Usr-2V692AZYFTWPVA0WKPN95BQR','checkout_opened','PENDING_PAYMENT',NULL,NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (16,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204211,'system','ticketing','TICKETING','authorized',2,'{\"status\":\"TICKETING\",\"version\":2,\"ticketNumbers\":[]}',NULL);
INSERT INTO `booking_history` VALUES (17,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204314,'system','order_attempted','TICKETING','off_MWY444CXSZVQABK5JQHHYR2N0063',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (18,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204373,'system','order_created','TICKETING','ord_HGWJ3Z3D85VHKQETXQRZYVYK',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (19,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204499,'system','confirmed','CONFIRMED',NULL,3,'{\"status\":\"CONFIRMED\",\"version\":3,\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"reference\":\"RZYVYK\",\"ticketNumbers\":[\"5626790754497\"]}',NULL);
INSERT INTO `booking_history` VALUES (20,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204637,'traveller:Usr-2V692AZYFTWPVA0WKPN95BQR','cancelling','CANCELLING',NULL,4,'{\"status\":\"CANCELLING\",\"version\":4,\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"reference\":\"RZYVYK\",\"ticketNumbers\":[\"5626790754497\"],\"cancellation\":{\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"feeKept\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"state\":\"REQUESTED\"}}',NULL);
INSERT INTO `booking_history` VALUES (21,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204707,'system','cancelled','CANCELLED',NULL,5,'{\"status\":\"CANCELLED\",\"version\":5,\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"reference\":\"RZYVYK\",\"ticketNumbers\":[\"5626790754497\"],\"cancellation\":{\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"feeKept\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"state\":\"REFUND_PENDING\"}}',NULL);
INSERT INTO `booking_history` VALUES (22,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204777,'system','mail_sent','CANCELLED','Booking confirmed',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (23,'Bkg-692QK7K5GK9RTD59ZD8DN3SQ',1799053204988,'traveller:Usr-2V692AZYFTWPVA0WKPN95BQR','created','PENDING_PAYMENT',NULL,1,'{\"status\":\"PENDING_PAYMENT\",\"version\":1,\"ticketNumbers\":[]}',NULL);
INSERT INTO `booking_history` VALUES (24,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053205040,'system','refund_succeeded','CANCELLED',NULL,6,'{\"status\":\"CANCELLED\",\"version\":6,\"charged\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"reference\":\"RZYVYK\",\"ticketNumbers\":[\"5626790754497\"],\"cancellation\":{\"terms\":{\"refundTo\":\"CARD\",\"refund\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"},\"feeKept\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"state\":\"REFUNDED\"}}',NULL);
INSERT INTO `booking_history` VALUES (25,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053205080,'system','mail_sent','CANCELLED','Booking cancelled',NULL,NULL,NULL);
INSERT INTO `booking_history` VALUES (26,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053205316,'system','mail_sent','CANCELLED','Refund sent',NULL,NULL,NULL);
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
  `failing_since` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `booking_jobs_type_dedupe_key` (`type`,`dedupe_key`),
  KEY `booking_jobs_type_run_at` (`type`,`run_at`),
  KEY `booking_jobs_type_failing_since` (`type`,`failing_since`)
) ENGINE=InnoDB AUTO_INCREMENT=53 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_jobs` VALUES (1,'Job-HE4RKHZPFW22YG5MRNE4XWEY','prune','prune','null',1799053801604,NULL,NULL,1,0,NULL,NULL,NULL,1799053201354,NULL);
INSERT INTO `booking_jobs` VALUES (2,'Job-V38CPDFS0TZZ1FMMEJCKTKBM','reencryptPassports','reencryptPassports','null',1799053261610,NULL,NULL,1,0,NULL,NULL,NULL,1799053201383,NULL);
INSERT INTO `booking_jobs` VALUES (3,'Job-D437BMN0MZC9XBZS25JD5A0Y','backfill','backfill','null',1799053261616,NULL,NULL,1,0,NULL,NULL,NULL,1799053201562,NULL);
INSERT INTO `booking_jobs` VALUES (4,'Job-B1YTSMCX7FZ3Y3BWHD8N2MHP','deleteDocuments','deleteDocuments','null',1799056801621,NULL,NULL,1,0,NULL,NULL,NULL,1799053201580,NULL);
INSERT INTO `booking_jobs` VALUES (13,'Job-EDF2396786FYQXFXYBNAEE32','watchPayment','Bkg-80366GDE35VDDRABYX2RKRX0','{\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"causationId\":\"Evt-TAEV4VMD5YV4BX01JA9YZXZH\"}',1799056802807,NULL,NULL,0,0,'b456128b-00a6-4858-af1c-4ad240645369','1245cb851e41796f94ea49859dae083f',NULL,1799053202824,NULL);
INSERT INTO `booking_jobs` VALUES (15,'Job-6CR1C1AQ4V9AMN1EZWC7XEP4','watchOrder','Bkg-80366GDE35VDDRABYX2RKRX0','{\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\",\"causationId\":\"wev_GSS41Z18AADD7DZ2381AFA5W\"}',1799139603569,NULL,NULL,1,0,'b456128b-00a6-4858-af1c-4ad240645369','1245cb851e41796f94ea49859dae083f',NULL,1799053202826,NULL);
INSERT INTO `booking_jobs` VALUES (37,'Job-PJ25Z2R5CXRAFT3HFQC5GNMV','watchPayment','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','{\"bookingId\":\"Bkg-DH7MD0F6SQSVTKCY8VA6E6N7\",\"causationId\":\"Evt-YQJKS8M170BS4V77YBCN8608\"}',1799053206215,NULL,NULL,2,0,'e95a8a61-a791-42c9-a44e-dc322fe6461b','aee20b2874181d7ab232fa7fa9a354a4',NULL,1799053204523,NULL);
INSERT INTO `booking_jobs` VALUES (49,'Job-GPEH3ZAMCCFG9EH0JEVZFWG3','awaitPayment','Bkg-692QK7K5GK9RTD59ZD8DN3SQ','{\"bookingId\":\"Bkg-692QK7K5GK9RTD59ZD8DN3SQ\",\"causationId\":\"8a958c7d-d360-4f1e-8360-501caa0fc514\"}',1799054104982,NULL,NULL,0,0,'8a958c7d-d360-4f1e-8360-501caa0fc514','33cc77a17874097b5a73dda35d25768c',NULL,1799053205023,NULL);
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
INSERT INTO `booking_keys` VALUES ('Usr-2V692AZYFTWPVA0WKPN95BQR','3cbd1c22-71f6-4f8d-9af2-801288017a90','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053203904);
INSERT INTO `booking_keys` VALUES ('Usr-2V692AZYFTWPVA0WKPN95BQR','4832401b-5f27-49e1-ac07-2782d71d5b2e','Bkg-692QK7K5GK9RTD59ZD8DN3SQ',1799053204982);
INSERT INTO `booking_keys` VALUES ('Usr-2V692AZYFTWPVA0WKPN95BQR','5333bf10-61e8-43d7-bebd-de880d6cd4d4','Bkg-80366GDE35VDDRABYX2RKRX0',1799053202246);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_ledger` (
  `seq` bigint(20) NOT NULL AUTO_INCREMENT,
  `booking_id` varchar(64) NOT NULL,
  `at` bigint(20) NOT NULL,
  `kind` varchar(64) NOT NULL,
  `source` varchar(255) NOT NULL,
  `amount_minor` bigint(20) NOT NULL,
  `currency` varchar(3) NOT NULL,
  `supplier` varchar(64) NOT NULL,
  `airline` varchar(64) NOT NULL,
  `route` varchar(64) NOT NULL,
  `reference` varchar(64) NOT NULL,
  PRIMARY KEY (`seq`),
  KEY `booking_ledger_booking_id` (`booking_id`),
  KEY `booking_ledger_at_seq` (`at`,`seq`)
) ENGINE=InnoDB AUTO_INCREMENT=9 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_ledger` VALUES (1,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053202687,'COST','',28409,'USD','duffel','FZ','BOM-DXB','J1WM0P');
INSERT INTO `booking_ledger` VALUES (2,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053202807,'CHARGE','',28409,'USD','duffel','FZ','BOM-DXB','J1WM0P');
INSERT INTO `booking_ledger` VALUES (3,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053203356,'COST','Chg-9SEQH8BD4327PAJH9S9F5QN0',1420,'USD','duffel','FZ','BOM-DXB','J1WM0P');
INSERT INTO `booking_ledger` VALUES (4,'Bkg-80366GDE35VDDRABYX2RKRX0',1799053203592,'CHARGE','Chg-9SEQH8BD4327PAJH9S9F5QN0',1420,'USD','duffel','FZ','BOM-DXB','J1WM0P');
INSERT INTO `booking_ledger` VALUES (5,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204373,'COST','',26009,'USD','duffel','FZ','BOM-DXB','RZYVYK');
INSERT INTO `booking_ledger` VALUES (6,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204499,'CHARGE','',26009,'USD','duffel','FZ','BOM-DXB','RZYVYK');
INSERT INTO `booking_ledger` VALUES (7,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204707,'SUPPLIER_REFUND','',26009,'USD','duffel','FZ','BOM-DXB','RZYVYK');
INSERT INTO `booking_ledger` VALUES (8,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053205040,'REFUND','Cxl-55376BCZWFMFDAVHADH1M2DF',26009,'USD','duffel','FZ','BOM-DXB','RZYVYK');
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
INSERT INTO `booking_migrations` VALUES (3,'job-deadlines');
INSERT INTO `booking_migrations` VALUES (4,'ledger and search');
INSERT INTO `booking_migrations` VALUES (5,'personal data');
INSERT INTO `booking_migrations` VALUES (6,'extras and changes');
INSERT INTO `booking_migrations` VALUES (7,'saved travellers');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_quotes` (
  `id` varchar(64) NOT NULL,
  `user_id` varchar(64) NOT NULL,
  `offer` mediumtext NOT NULL,
  `searched_total` varchar(100) NOT NULL,
  `expires_at` bigint(20) NOT NULL,
  `extras` mediumblob DEFAULT NULL,
  PRIMARY KEY (`id`),
  KEY `booking_quotes_expires_at` (`expires_at`),
  KEY `booking_quotes_user_id` (`user_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_quotes` VALUES ('Qte-12BD3A5C9JGHNM4BCKY8ZCMK','Usr-2V692AZYFTWPVA0WKPN95BQR','{\"id\":\"off_MWY444CXSZVQABK5JQHHYR2N0063\",\"passportRequired\":false,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUiLCJzdXBwbGllciI6ImR1ZmZlbCJ9\",\"simulated\":true,\"supplier\":\"duffel\",\"taxes\":{\"minorUnits\":4682,\"currency\":\"USD\"},\"loyaltyAirlines\":[\"FZ\"],\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"supplier\":\"duffel\"}]},\"places\":[{\"id\":\"pas_5DW8KVAXBTZMPXF2TGQYFG8Q\",\"type\":\"ADULT\"}],\"expiresAt\":1799055003753}','{\"minorUnits\":26009,\"currency\":\"USD\"}',1799055003753,NULL);
INSERT INTO `booking_quotes` VALUES ('Qte-94WT4HRGJM65R76Q69KYWA27','Usr-2V692AZYFTWPVA0WKPN95BQR','{\"id\":\"off_RQZQFKA1X12WHSSNTBPZSWFT0063\",\"passportRequired\":false,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUiLCJzdXBwbGllciI6ImR1ZmZlbCJ9\",\"simulated\":true,\"supplier\":\"duffel\",\"taxes\":{\"minorUnits\":4682,\"currency\":\"USD\"},\"loyaltyAirlines\":[\"FZ\"],\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"supplier\":\"duffel\"}]},\"places\":[{\"id\":\"pas_YHPX0B76A6MWJAX63KS12R8V\",\"type\":\"ADULT\"}],\"expiresAt\":1799055002046}','{\"minorUnits\":26009,\"currency\":\"USD\"}',1799055002046,0x1F8B0800000000000403CD9A4F6FDA4010C5BFCB9C7DD89DB5D76BDFF8139496B64A4252D24451E4922DA0069762476A84F8EE95416A0F3DC44FAA4673B540DAC7BCDFCC2CCFF77B5A3F514955131FAF2EEF2E27D381BDB53C3F9FCD3E5D0F2FEE66F3C9B531DE0D8D3194D0B66A9A582FE3EE5DF7A56DD53C7E39BFB835C3DC0FFCC7F9FBC1AD77D399E5ABF099126AE27213EBB6A1F27E4FCDF37A11A9347F1E53690E0F096D77C7E77BDAACEB1FBB9B7ADD7D9E5363125ABCEC76B15EBC524937B3311D12FAF952D5EDBA7DA59213FA5A2DA9DCD3621517DFE31395EDEE2526B4A97ECDE37AB96AA74B2A6D763824FD155A39858EFF8F42769042965368C35B0AEDBF35FC563D37A7227E88F5B25D8D365466FE58D5F36355BB0769767C308EDBD30718A8F2CC1863CD40EE6770A6C7CFD0C4AAA592BA83F5F6EB49C950AB9221AA64AC5549D7797AF690534DCEB42A39039558414EEC9B0DD176A3E3C4894539B1829C1400F016C5C48EE4CC859564849A6BA255C90454C25A31611413166CC290BB186DC2ACD55D8CBACB69759743DDE5943661873661A715138762E2047715642E3A7455715A797728EFA920258C2C5D298A492A58134C095A934C6B0FCED01E9C09BA0B013E43CD95695D84337411F65ACDE5517379A5E6F2A8B9BC567379D85C5A57158FAE2A5EE9AAE2D15525574A498E52926BA5244729C9053715E8DE9BA39B4AD03A4C023A4C82524C028A49D08A494031095A8749408749D00A7C40812FB4025FA0C0175A3929504E0AA5AB4A81AE2A85564C0A1013363AA749772E285D64A3D35BDDB940214ABDC506F596D69894D19894AD527359D45C56ABB92C6A2EADE122A3E122B3D216CC680BD69A92329A92322BE59D51DEB5C6BD8CC6BDAC35EEED0E860D78A7749F6707EEF3AC35EFED0E06D64429F068DECBA9D26B6F7730AC24A9564C52149354E9DF439CA29848A6A46FBCE8FEF7AD4746335296CC480119A8AF32415F0132605309F65E4006BA6A6582572B40067AAF924CDDFBCB402377968CDC0119E8954A32700764A09DCAABEC5468D4CE92513B500DB45379959DCAA39D4A3266EF5F0D3463E75CE5F8CB51534906ECFDAB81A6EB2C99AE0332D0B92199AD0332D0B91154B211603654365C345267C920BABFA9D0149A0B95CB48815E9B24C374A01A677478F80D4BA016973D3F0000);
INSERT INTO `booking_quotes` VALUES ('Qte-FWFA8AHCANARSV97G5JVXGE5','Usr-2V692AZYFTWPVA0WKPN95BQR','{\"id\":\"off_2AV4BPZFP2PR13A658WQHFND0063\",\"passportRequired\":true,\"renewalToken\":\"v1.eyJjcml0ZXJpYSI6eyJvcmlnaW4iOiJCT00iLCJkZXN0aW5hdGlvbiI6IkRYQiIsImRhdGUiOiIyMDI3LTAyLTAzIiwiYWR1bHRzIjoxLCJjaGlsZEFnZXMiOltdLCJjYWJpbiI6ImVjb25vbXkifSwiZmFyZUlkIjoiRmFyZS0yMTcxYWY5MzZiZGViMTE4MmM4ZiIsImZhbWlseUlkIjoiZjI3YTM3NTY1YzgwYjRjNGFiMmUiLCJzdXBwbGllciI6ImR1ZmZlbCJ9\",\"simulated\":true,\"supplier\":\"duffel\",\"taxes\":{\"minorUnits\":4682,\"currency\":\"USD\"},\"loyaltyAirlines\":[\"FZ\"],\"flight\":{\"id\":\"Flt-50b2b40a646cd3d5cf66\",\"airline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"slices\":[{\"durationMinutes\":185,\"stops\":0,\"segments\":[{\"flightNo\":\"FZ205\",\"origin\":{\"code\":\"BOM\",\"name\":\"Chhatrapati Shivaji Maharaj International Airport\",\"city\":\"Mumbai\",\"terminal\":\"2\"},\"destination\":{\"code\":\"DXB\",\"name\":\"Dubai International Airport\",\"city\":\"Dubai\",\"terminal\":\"1\"},\"departsAt\":\"2027-02-03T12:55:00+05:30\",\"arrivesAt\":\"2027-02-03T14:30:00+04:00\",\"durationMinutes\":185,\"marketingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"},\"operatingAirline\":{\"code\":\"FZ\",\"name\":\"flydubai\"}}]}],\"fares\":[{\"id\":\"Fare-2171af936bdeb1182c8f\",\"brand\":\"Flex\",\"total\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"cabinClass\":\"CABIN_CLASS_ECONOMY\",\"checkedBags\":1,\"carryOnBags\":1,\"refund\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"change\":{\"allowed\":true,\"penalty\":{\"minorUnits\":0,\"currency\":\"USD\"}},\"supplier\":\"duffel\"}]},\"places\":[{\"id\":\"pas_P6JFZFJFWSABRDJDFZ6NRRCH\",\"type\":\"ADULT\"}],\"expiresAt\":1799055004755}','{\"minorUnits\":26009,\"currency\":\"USD\"}',1799055004755,NULL);
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_terms` (
  `term` varchar(64) NOT NULL,
  `created_at` bigint(20) NOT NULL,
  `booking_id` varchar(64) NOT NULL,
  `status` varchar(64) NOT NULL,
  PRIMARY KEY (`term`,`created_at`,`booking_id`),
  KEY `booking_terms_term_status_created_at_booking_id` (`term`,`status`,`created_at`,`booking_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_terms` VALUES ('-MiSlb-F2p8KAWRtfE-Bt1',1799053203904,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','CANCELLED');
INSERT INTO `booking_terms` VALUES ('2ZYjfQW7wL34pHftWliwh4',1799053202246,'Bkg-80366GDE35VDDRABYX2RKRX0','CONFIRMED');
INSERT INTO `booking_terms` VALUES ('35w8ZCKYxCA2mS0Vnmfh2K',1799053203904,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','CANCELLED');
INSERT INTO `booking_terms` VALUES ('35w8ZCKYxCA2mS0Vnmfh2K',1799053202246,'Bkg-80366GDE35VDDRABYX2RKRX0','CONFIRMED');
INSERT INTO `booking_terms` VALUES ('35w8ZCKYxCA2mS0Vnmfh2K',1799053204982,'Bkg-692QK7K5GK9RTD59ZD8DN3SQ','PENDING_PAYMENT');
INSERT INTO `booking_terms` VALUES ('44hd4SrebbpEV3VV4TgV6E',1799053203904,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','CANCELLED');
INSERT INTO `booking_terms` VALUES ('44hd4SrebbpEV3VV4TgV6E',1799053202246,'Bkg-80366GDE35VDDRABYX2RKRX0','CONFIRMED');
INSERT INTO `booking_terms` VALUES ('44hd4SrebbpEV3VV4TgV6E',1799053204982,'Bkg-692QK7K5GK9RTD59ZD8DN3SQ','PENDING_PAYMENT');
INSERT INTO `booking_terms` VALUES ('8oWbc9JuRez7RrUCgEVFKk',1799053203904,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','CANCELLED');
INSERT INTO `booking_terms` VALUES ('BaUdCPh2TPR8agHc9xKzpW',1799053203904,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','CANCELLED');
INSERT INTO `booking_terms` VALUES ('BaUdCPh2TPR8agHc9xKzpW',1799053202246,'Bkg-80366GDE35VDDRABYX2RKRX0','CONFIRMED');
INSERT INTO `booking_terms` VALUES ('BaUdCPh2TPR8agHc9xKzpW',1799053204982,'Bkg-692QK7K5GK9RTD59ZD8DN3SQ','PENDING_PAYMENT');
INSERT INTO `booking_terms` VALUES ('K402SlEf5mHkmo-BSjuMaM',1799053203904,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','CANCELLED');
INSERT INTO `booking_terms` VALUES ('K402SlEf5mHkmo-BSjuMaM',1799053202246,'Bkg-80366GDE35VDDRABYX2RKRX0','CONFIRMED');
INSERT INTO `booking_terms` VALUES ('K402SlEf5mHkmo-BSjuMaM',1799053204982,'Bkg-692QK7K5GK9RTD59ZD8DN3SQ','PENDING_PAYMENT');
INSERT INTO `booking_terms` VALUES ('T1kU8B7S8HX3TZjWMmEUqQ',1799053203904,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','CANCELLED');
INSERT INTO `booking_terms` VALUES ('T1kU8B7S8HX3TZjWMmEUqQ',1799053202246,'Bkg-80366GDE35VDDRABYX2RKRX0','CONFIRMED');
INSERT INTO `booking_terms` VALUES ('T1kU8B7S8HX3TZjWMmEUqQ',1799053204982,'Bkg-692QK7K5GK9RTD59ZD8DN3SQ','PENDING_PAYMENT');
INSERT INTO `booking_terms` VALUES ('aOu0Qn7KGNiYpZej_CiKzt',1799053202246,'Bkg-80366GDE35VDDRABYX2RKRX0','CONFIRMED');
INSERT INTO `booking_terms` VALUES ('abD5fn2MO5lymIxoTB5D6k',1799053202246,'Bkg-80366GDE35VDDRABYX2RKRX0','CONFIRMED');
INSERT INTO `booking_terms` VALUES ('he09qrQgIOMEAikHikoJfo',1799053203904,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','CANCELLED');
INSERT INTO `booking_terms` VALUES ('l2lTJAGZl2W-M3VZZbe17X',1799053203904,'Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','CANCELLED');
INSERT INTO `booking_terms` VALUES ('l2lTJAGZl2W-M3VZZbe17X',1799053202246,'Bkg-80366GDE35VDDRABYX2RKRX0','CONFIRMED');
INSERT INTO `booking_terms` VALUES ('l2lTJAGZl2W-M3VZZbe17X',1799053204982,'Bkg-692QK7K5GK9RTD59ZD8DN3SQ','PENDING_PAYMENT');
/*!40101 SET @saved_cs_client     = @@character_set_client */;
/*!40101 SET character_set_client = utf8mb4 */;
CREATE TABLE `booking_travellers` (
  `user_id` varchar(64) NOT NULL,
  `data` mediumtext NOT NULL,
  PRIMARY KEY (`user_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `booking_travellers` VALUES ('Usr-2V692AZYFTWPVA0WKPN95BQR','[{\"id\":\"Trv-D6WJSTWX9H9JRPW462K76PBB\",\"details\":{\"title\":\"ms\",\"gender\":\"f\",\"givenName\":\"Amelia\",\"familyName\":\"Earhart\",\"bornOn\":\"1990-01-01\",\"loyaltyAccounts\":[]}}]');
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
  `failing_since` bigint(20) DEFAULT NULL,
  PRIMARY KEY (`seq`),
  UNIQUE KEY `payment_jobs_type_dedupe_key` (`type`,`dedupe_key`),
  KEY `payment_jobs_type_run_at` (`type`,`run_at`),
  KEY `payment_jobs_type_failing_since` (`type`,`failing_since`)
) ENGINE=InnoDB AUTO_INCREMENT=44 DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `payment_jobs` VALUES (1,'Job-VJ2PS1T329W4XTZ1ZP568Y80','prune','prune','null',1799056800944,NULL,NULL,1,0,NULL,NULL,NULL,1799053200926,NULL);
INSERT INTO `payment_jobs` VALUES (2,'Job-AR9JPWTT9ENPW6MRS5K1K6KR','checkPayment','Bkg-80366GDE35VDDRABYX2RKRX0','{\"bookingId\":\"Bkg-80366GDE35VDDRABYX2RKRX0\"}',1799053262300,NULL,NULL,0,0,'af9fd7b4-ea47-481e-8cad-a4cade3b05e3','ff58449b1c82ad79b8783339c6a9001d',NULL,1799053202300,NULL);
INSERT INTO `payment_jobs` VALUES (14,'Job-YPZC1Y5CSQQS70M1P38NBH88','checkPayment','Chg-9SEQH8BD4327PAJH9S9F5QN0','{\"bookingId\":\"Chg-9SEQH8BD4327PAJH9S9F5QN0\"}',1799053263105,NULL,NULL,0,0,'66329f54-6387-4806-8079-48e88aa88850','cd3aa8d60719c7f0aad2133ff2969b50',NULL,1799053203105,NULL);
INSERT INTO `payment_jobs` VALUES (26,'Job-MGQQ5F7W2M180YZ6Z333H07E','checkPayment','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','{\"bookingId\":\"Bkg-DH7MD0F6SQSVTKCY8VA6E6N7\"}',1799053209841,NULL,NULL,0,0,'731a0a81-10a5-4616-a14b-55f4738e58e7','d002bf25412a8a9d5df76223ade78f31',NULL,1799053203989,NULL);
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
INSERT INTO `payment_migrations` VALUES (4,'job-deadlines');
INSERT INTO `payment_migrations` VALUES (5,'disputes');
INSERT INTO `payment_migrations` VALUES (6,'changes');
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
  `disputes` mediumtext DEFAULT NULL,
  `changed_booking_id` varchar(64) DEFAULT NULL,
  PRIMARY KEY (`booking_id`),
  KEY `payment_payments_intent_id` (`intent_id`)
) ENGINE=InnoDB DEFAULT CHARSET=utf8mb4 COLLATE=utf8mb4_nopad_bin;
/*!40101 SET character_set_client = @saved_cs_client */;
INSERT INTO `payment_payments` VALUES ('Bkg-80366GDE35VDDRABYX2RKRX0','Pay-Z5ZPD7AAMT3G0MN027F82ZTK','Usr-2V692AZYFTWPVA0WKPN95BQR','CAPTURED',28409,'USD','Flight BOM to DXB','http://127.0.0.1:11640/trips/Bkg-80366GDE35VDDRABYX2RKRX0?returned=1',1799056202246,'cs_test_4TAWEXNE5XBKKCRESZDGEWK2','http://127.0.0.1:11645/c/pay/cs_test_4TAWEXNE5XBKKCRESZDGEWK2','pi_764REPEE68DRH7NS8JB3MC23',28409,28409,'USD',NULL,NULL,0,0,0,'[]',1799053202296,'00-1245cb851e41796f94ea49859dae083f-b44c0cd03c7e2ef3-01','[]',NULL);
INSERT INTO `payment_payments` VALUES ('Bkg-DH7MD0F6SQSVTKCY8VA6E6N7','Pay-V6PDF1GVXYR2FPPASNS6PSHJ','Usr-2V692AZYFTWPVA0WKPN95BQR','CAPTURED',26009,'USD','Flight BOM to DXB','http://127.0.0.1:11640/trips/Bkg-DH7MD0F6SQSVTKCY8VA6E6N7?returned=1',1799056203904,'cs_test_Z5CT2QSXF16YA59RVXJD1X13','http://127.0.0.1:11645/c/pay/cs_test_Z5CT2QSXF16YA59RVXJD1X13','pi_0H3RXWNZ2R8N45P0MQNSEG6Z',26009,26009,'USD',NULL,NULL,0,0,0,'[{\"id\":\"Rfd-FHPBX7NGXK6MDV70YP3CZDEF\",\"key\":\"Cxl-55376BCZWFMFDAVHADH1M2DF\",\"amount\":{\"minorUnits\":26009,\"currency\":\"USD\"},\"state\":\"SUCCEEDED\",\"gatewayId\":\"re_STTXH2906B6WAWEXTFNBYWXB\",\"keyRound\":0,\"createdAt\":1799053204793}]',1799053203983,'00-aee20b2874181d7ab232fa7fa9a354a4-f64bc30bb8cc2d76-01','[]',NULL);
INSERT INTO `payment_payments` VALUES ('Chg-9SEQH8BD4327PAJH9S9F5QN0','Pay-YEE9TSA3765XT1W7ZTJGA52S','Usr-2V692AZYFTWPVA0WKPN95BQR','CAPTURED',1420,'USD','Change of flight BOM to DXB','http://127.0.0.1:11640/trips/Bkg-80366GDE35VDDRABYX2RKRX0?returned=1',1799056203084,'cs_test_WF96PMRMJ3AX2P5XAPQQPN97','http://127.0.0.1:11645/c/pay/cs_test_WF96PMRMJ3AX2P5XAPQQPN97','pi_HPKME1B6FHP7W394EZKAQZ83',1420,1420,'USD',NULL,NULL,0,0,0,'[]',1799053203098,'00-1245cb851e41796f94ea49859dae083f-b44c0cd03c7e2ef3-01','[]','Bkg-80366GDE35VDDRABYX2RKRX0');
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
INSERT INTO `payment_webhooks` VALUES ('evt_2NVESEHERWCFZDJ6KD2HFH46','charge.succeeded','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204064);
INSERT INTO `payment_webhooks` VALUES ('evt_7X3FKRXK4YRC9MAZM3XVY1ES','payment_intent.succeeded','Chg-9SEQH8BD4327PAJH9S9F5QN0',1799053203510);
INSERT INTO `payment_webhooks` VALUES ('evt_8VGMS9NZPTJ8BQM5CZKW6XSK','payment_intent.succeeded','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204469);
INSERT INTO `payment_webhooks` VALUES ('evt_C4KGPYZB6M9RBBEKTW00S38Z','charge.succeeded','Chg-9SEQH8BD4327PAJH9S9F5QN0',1799053203161);
INSERT INTO `payment_webhooks` VALUES ('evt_C6TKPPS9R6EJN5W3D99T50VX','checkout.session.completed','Chg-9SEQH8BD4327PAJH9S9F5QN0',1799053203163);
INSERT INTO `payment_webhooks` VALUES ('evt_D4V4DWRJ804S6BR2G8R3P1PV','payment_intent.amount_capturable_updated','Chg-9SEQH8BD4327PAJH9S9F5QN0',1799053203161);
INSERT INTO `payment_webhooks` VALUES ('evt_DDTB3CDQBJE3S34S8ZGDKQBD','charge.captured','Chg-9SEQH8BD4327PAJH9S9F5QN0',1799053203527);
INSERT INTO `payment_webhooks` VALUES ('evt_EEGM3HBHVGN7VG2PNGKBMG12','payment_intent.created','Bkg-80366GDE35VDDRABYX2RKRX0',1799053202404);
INSERT INTO `payment_webhooks` VALUES ('evt_FHQ14SM4CT9PAX8XVT8CNGPN','payment_intent.created','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204064);
INSERT INTO `payment_webhooks` VALUES ('evt_H8V91DEGS2G423ZJB9TEW0WE','charge.captured','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204463);
INSERT INTO `payment_webhooks` VALUES ('evt_KA6SPW16QMDVK4MZ8EZRGJRY','checkout.session.completed','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204065);
INSERT INTO `payment_webhooks` VALUES ('evt_M0E5YSSZXPJ6VRCS000PQAWY','payment_intent.created','Chg-9SEQH8BD4327PAJH9S9F5QN0',1799053203161);
INSERT INTO `payment_webhooks` VALUES ('evt_MV1MADGBDA046DQKWBFRDTEE','charge.refunded','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204938);
INSERT INTO `payment_webhooks` VALUES ('evt_NFM6K72G44J7P7QZSBQXJ0X1','charge.captured','Bkg-80366GDE35VDDRABYX2RKRX0',1799053202768);
INSERT INTO `payment_webhooks` VALUES ('evt_P55Y7HY2K5Y7R319QC0NZCS0','payment_intent.succeeded','Bkg-80366GDE35VDDRABYX2RKRX0',1799053202768);
INSERT INTO `payment_webhooks` VALUES ('evt_Q90Y1R9VEADQZRACP4693S78','refund.created','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204937);
INSERT INTO `payment_webhooks` VALUES ('evt_QKJYRS58F7GK7MXY2ZSV6DTT','charge.succeeded','Bkg-80366GDE35VDDRABYX2RKRX0',1799053202404);
INSERT INTO `payment_webhooks` VALUES ('evt_TFDBYT29KDEPVTKQZN3MV7P7','payment_intent.amount_capturable_updated','Bkg-DH7MD0F6SQSVTKCY8VA6E6N7',1799053204064);
INSERT INTO `payment_webhooks` VALUES ('evt_W2DWK53Y8H7YPK30FP8ZSXH9','checkout.session.completed','Bkg-80366GDE35VDDRABYX2RKRX0',1799053202435);
INSERT INTO `payment_webhooks` VALUES ('evt_WWAN6B5PJZ4J0MR9Q6KX2Y0Y','payment_intent.amount_capturable_updated','Bkg-80366GDE35VDDRABYX2RKRX0',1799053202429);
