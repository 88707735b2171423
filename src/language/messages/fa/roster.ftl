roster-role-farmer = کشاورز
roster-role-lead = سرکارگر
roster-role-worker = کارگر
roster-role-coordinator = هماهنگ‌کننده

## Why a file or a value is refused

roster-at-rows = { $count ->
        [1] ردیف
       *[other] ردیف‌های
    } { $rows }: { $text }
roster-file-large = فایل بیشتر از { $most } مگابایت است. چند تکه‌اش کنید، یا فقط برگهٔ فهرست را ذخیره کنید.
roster-file-large-unpacked = فایل بعد از باز شدن بیشتر از { $most } مگابایت است. فقط برگهٔ فهرست را ذخیره کنید.
roster-file-long = فایل بیشتر از { $most } ردیف دارد. چند تکه‌اش کنید.
roster-file-spread = در خانه‌های خیلی دور فایل چیزی نوشته شده. فهرست را (تا { $most } ردیف) در فایل تازه‌ای کپی کنید.
roster-file-empty = در فایل کسی نیست. زیر سرستون‌ها برای هر نفر یک ردیف بنویسید.
roster-file-old = این فایل اکسل قدیمی است یا رمز دارد. آن را بدون رمز با قالب xlsx یا CSV ذخیره کنید.
roster-file-damaged = فایل خراب است یا اکسل نیست. دوباره با قالب xlsx یا CSV ذخیره‌اش کنید.
roster-header-missing = سرستون‌ها پیدا نشد. فهرست باید فایل اکسل یا CSV با ستون‌های «نام» و «نقش» باشد.
roster-sheets-several = برگه‌های «{ $first }» و «{ $second }» هر دو فهرست‌اند. فقط یکی را در فایل نگه دارید.
roster-quote-open = یک علامت نقل‌قول بسته نشده. درستش کنید، یا فایل را با قالب xlsx ذخیره کنید.
roster-column-twice = ستون «{ $value }» تکراری است. یکی را حذف کنید یا نامش را عوض کنید.
roster-cells-extra = خانه‌ها از سرستون‌ها بیشترند. مقداری را که ویرگول دارد داخل علامت نقل‌قول بگذارید.
roster-name-missing = نام خالی است. همهٔ ردیف‌ها نام می‌خواهند، حتی زمین‌های بعدی یک کشاورز.
roster-name-wrong = «{ $value }» نام نیست.
roster-name-long = «{ $value }» بیشتر از { $most } حرف است.
roster-letters-lost = «{ $value }» حرف ناخوانا دارد. دوباره بنویسید؛ فایل را هم با قالب xlsx ذخیره کنید.
roster-role-missing = نقش خالی است. بنویسید کشاورز، سرکارگر، کارگر یا هماهنگ‌کننده.
roster-role-unknown = نقش «{ $value }» را نمی‌شناسم. بنویسید کشاورز، سرکارگر، کارگر یا هماهنگ‌کننده.
roster-class-unknown = ردهٔ «{ $value }» را نمی‌شناسم. رده‌ها: { $classes }.
roster-language-unknown = زبان «{ $value }» را نمی‌شناسم. بنویسید فارسی یا انگلیسی.
roster-phone-wrong = شمارهٔ تلفن درست نیست. هر ۱۱ رقم را با صفر اولش بنویسید، یا با + و کد کشور شروع کنید.
roster-phone-rounded = اکسل شمارهٔ تلفن را گرد کرده و رقم‌هایش از دست رفته. ستون را متنی کنید و شماره را دوباره بنویسید.
roster-crew-missing = سرکارگر باید گروه داشته باشد.
roster-field-missing = مساحت هست ولی نام زمین نیست.
roster-field-not-farmer = زمین و مساحت فقط در ردیف کشاورز می‌آید.
roster-size-unclear = مساحت «{ $value }» روشن نیست. یک عدد با واحد بنویسید، مثل ۱٫۵ هکتار یا ۸۰۰۰ متر.
roster-size-range = مساحت «{ $value }» بین ۱ متر و { $most } هکتار نیست.
roster-id-wrong = «{ $value }» شناسهٔ گلچین نیست. برای نفر تازه این خانه را خالی بگذارید.
roster-id-shared = چند نام یک شناسهٔ گلچین دارند. برای نفر تازه این خانه را خالی بگذارید.
roster-namesake-unclear = چند نفر { $name } نام دارند و معلوم نیست ردیف بی‌تلفن مال کدام است. تلفن را بنویسید یا نام‌ها را متفاوت کنید.
roster-namesakes-many = بیشتر از { $most } ردیف یک نام دارند و تلفن ندارند. ستون نام را نگاه کنید.
roster-differs-phone = { $name } دو تلفن دارد. یکی را نگه دارید.
roster-differs-language = { $name } دو زبان دارد. یکی را نگه دارید.
roster-differs-crew = { $name } در دو گروه است. یکی را نگه دارید؛ اگر دو نفرند، نام یا تلفنشان را متفاوت کنید.
roster-differs-class = { $name } دو رده دارد. یکی را نگه دارید؛ اگر دو نفرند، نام یا تلفنشان را متفاوت کنید.
roster-differs-led-crew = { $name } سرکارگر دو گروه است. هر سرکارگر یک گروه دارد.
roster-differs-field = یک زمین { $name } دو بار با مساحت یا منطقهٔ متفاوت آمده. یک ردیف را نگه دارید یا نام یکی را عوض کنید.

## What an import assumed

roster-note-encoding = فایل یونیکد نبود و با کدگذاری فارسی ویندوز خوانده شد. نام‌ها را نگاه کنید.
roster-note-column = ستون { $number } («{ $value }») خوانده نشد.
roster-note-unused = «{ $value }» برای این نقش کاربرد ندارد و خوانده نشد.
roster-note-one-person = { $name } یک نفر حساب شد. اگر دو نفرند، نام یا تلفنشان را متفاوت کنید.
roster-note-namesakes = { $name } { $count } نفر جدا حساب شد.
roster-note-no-field = { $name } در این فایل زمینی ندارد.
roster-note-new-phone = { $name } همان نفر قبلی با تلفن تازه حساب شد.
roster-note-renamed = { $name } تلفن { $other } را دارد و همان نفر با نام تازه حساب شد.
roster-note-lookalike = { $name } نفر تازه حساب شد. { $other } هم از قبل در فهرست هست و می‌ماند.
roster-note-zone = گروه { $crew } به { $zone } می‌رود، ولی هیچ زمینی در این منطقه نیست.

## What an import changes

roster-comma = ،{ " " }
roster-area = { $area } متر مربع
roster-language-fa = فارسی
roster-language-en = انگلیسی
roster-of-name = نام { $value }
roster-of-roles = { $value }
roster-of-phone = تلفن { $value }
roster-of-language = { $value }
roster-of-crew = گروه { $value }
roster-of-workerClass = { $value }
roster-of-leadsCrew = سرکارگر گروه { $value }
roster-of-sizeM2 = { $value }
roster-of-zone = منطقهٔ { $value }
roster-of-zones = به { $value } می‌رود
roster-was = { $now } (قبلاً { $was })
roster-line-added = ➕ { $name }
roster-line-changed = ✏️ { $name }
roster-count-peopleAdded = افراد تازه: { $count }
roster-count-peopleChanged = افرادی که تغییر دارند: { $count }
roster-count-fieldsAdded = زمین‌های تازه: { $count }
roster-count-fieldsChanged = زمین‌هایی که تغییر دارند: { $count }
roster-count-crewsAdded = گروه‌های تازه: { $count }
roster-count-crewsChanged = گروه‌هایی که تغییر دارند: { $count }
roster-no-changes = چیزی عوض نمی‌شود: هر چه در این فایل است از قبل در فهرست هست.
roster-unlisted = کسانی که در این فایل نیستند و در فهرست می‌مانند: { $count }
