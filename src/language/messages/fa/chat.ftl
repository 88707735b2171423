## Welcome and help

welcome = { $name }، به گلچین خوش آمدید. نقش شما: { $roles }.
welcome-changed = { $name }، نقش شما از حالا: { $roles }.
welcome-more =
    همهٔ دستورها: /help
    برای انگلیسی (English): /language
guide-farmer = مساحتی را که گلش آمادهٔ چیدن است بفرستید، مثل «۵۰۰ متر» یا «نیم هکتار». خبر می‌دهم چه کسانی می‌آیند.
guide-lead = هر شب بگویید چه کسانی کار می‌کنند: /crew. فهرست کار گروه را پیش از سحر می‌فرستم.
guide-worker = پیش از سحر زمین و ساعت کارتان را می‌فرستم. با دکمه‌ها جواب بدهید.
guide-coordinator = با /roster و /settings آماده شوید و /season on را بفرستید تا صبح‌ها خودکار پیش برود. وضعیت روز: /status
key-report = 🌸 گزارش گل
key-today = 📋 کار من
key-crew = 👥 گروه من
key-total = 💰 حساب من
key-status = 📊 وضعیت
key-plan = 🗓 چیدن برنامه
menu-help = راهنما
help-help = /help: همین راهنما
menu-language = فارسی / English
help-language = /language: فارسی یا انگلیسی
language-name = فارسی
language-which = کدام زبان؟
language-set = از این به بعد فارسی می‌نویسم.

## What could not be done

private-only = من فقط در گفتگوی خصوصی کار می‌کنم. لطفاً همان‌جا پیام بدهید.
not-your-role = چیزی عوض نشد. این کار مخصوص { $roles } است. کارهای شما: /help
not-your-crew = چیزی عوض نشد؛ این گروه شما نیست.
not-your-field = چیزی عوض نشد؛ این زمین شما نیست.
unknown-command = این دستور را نمی‌شناسم. دستورهای شما: /help
not-understood = متوجه نشدم.
lead-after-plan = اگر کسی نیامده /absent را با نامش بفرستید، و اگر کسی می‌تواند بیاید /here را با نامش.
only-text = ممنون. من فقط نوشته و دکمه را می‌فهمم؛ لطفاً بنویسید یا دکمه را بزنید.
courtesy = در خدمتم. 🌸 راهنما: /help
edit-ignored = با ویرایش پیام فقط مساحت درست می‌شود. لطفاً این را در پیام تازه بفرستید.
question-closed = چیزی عوض نشد؛ این سؤال قبلاً جواب گرفته یا سؤال تازه‌تری جایش آمده.
button-unknown = چیزی عوض نشد؛ این دکمه دیگر کار نمی‌کند.
button-other-day = چیزی عوض نشد؛ این دکمه مال روز دیگری است. حالا نوبت { $day } است: /today
button-older-plan = چیزی عوض نشد؛ این دکمه مال برنامهٔ قبلی است. آخرین برنامهٔ { $day } شمارهٔ { $version } است: /status
update-failed = ⚠️ خطایی پیش آمد و این ثبت نشد. لطفاً دوباره بفرستید یا به هماهنگ‌کننده بگویید.
slow-down = پیام‌ها خیلی پشت سر هم بود و آخری‌ها خوانده نشد. یک دقیقه صبر کنید و پیام اصلی را دوباره بفرستید.

## Names

name-several = چند نفر با نام «{ $name }» هست. کدام؟
name-nobody = کسی با نام «{ $name }» در فهرست شما نیست. منظورتان کیست؟
name-waiting = تا جواب ندهید چیزی عوض نمی‌شود.
name-not-recorded = برای این نام هنوز چیزی ثبت نشده.
name-skip = از این نام بگذر
name-skipped = از این نام گذشتم.
name-with-marks = { $name } ({ $marks })
field-which = کدام زمین؟
field-which-by-name = اگر این‌جا نیست، نامش را بنویسید.
field-unknown = زمینی با نام «{ $name }» پیدا نکردم.

## Plain words that the bot accepts, separated by commas

words-ok = می‌آیم، میام، میایم، من میام، بله میام، باشه میام، چشم میام، حتما میام، می‌تونم بیام، بله، آره، باشه، چشم، اوکی، حتما، هستم، miam
words-cant = نمی‌توانم، نمی‌تونم، نمی‌آیم، نمیام، من نمیام، نه نمیام، نمی‌توانم بیایم، نمی‌تونم بیام، nemiam
words-today = امروز
words-help = راهنما، کمک
words-yes = بله، آره، بلی، درست است، درسته، باشه
words-courtesy = سلام، سلام علیکم، صبح بخیر، ممنون، خیلی ممنون، مرسی، تشکر، متشکرم، باشه، چشم، خسته نباشید
words-filler = سلام، ممنون، مرسی، تشکر، ببخشید، لطفا، آقا، خانم، پس، انشالله، ایشالا
words-all = همه، همگی
words-same = مثل قبل، مثل دیروز، همان
words-on = روشن، شروع
words-off = خاموش، پایان
words-undo = برگردان، پس بگیر
words-left = ماند، مانده، موند، مونده، باقی، باقیمانده، نچیده
words-tomorrow = فردا
words-language-fa = فارسی، پارسی
words-language-en = انگلیسی
