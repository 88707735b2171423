import type { ContextKind, Entry } from "./meaning.js";

const WORDS: Partial<Record<ContextKind, string>> = {
  filler: `the is are it its this that there theres we weve i im ive my our have has got had was be been will would
    in on for with so now just only yet still already again any anything really exactly area total report left
    remains remaining remain unpicked saffron at-all in-all in-total as-of think guess out
    است هست هستش هستند ه ی ای ها های را رو هم که به برای برا واسه تو توی روی این اون آن ما ام مون ش اش
    داره دارد داریم دارم دارن دارند داده دادن داد دادند کرده کردن کرد زده شده شد شدن میشه می-شود میده می-دهد
    اومده آمده در-اومده در-آمده بود بوده باشه داشتیم داشت مونده مانده موند ماند باقی باقی-مانده فقط هنوز الان فعلا اصلا
    کلا جمعا در-کل مجموعا دقیقا کاملا کامل مساحت متراژ گزارش زعفران زعفرون چیزی پر پره زیر-گل فکر-کنم فک-کنم
    dare darim daram dade dadeh shode hast faghat hanuz hanooz ro ra e`,
  about: `about around approx approximately roughly nearly almost maybe perhaps probably circa ish or-so more-or-less
    close-to حدود حدودا حدودای در-حدود تقریبا نزدیک نزدیکه نزدیک-به قریب شاید احتمالا تخمینا کم-و-بیش حدودی
    hodud hodood hodude hodoode taghriban`,
  courtesy: `hi hello hey dear sir please pls thanks thank-you thx ok okay yes yeah well good-morning good-evening
    good-night good-day bye no-problem no-worries how-are-you ready open opened fresh god-willing inshallah
    hi-all hello-all thanks-all to-all you-all thats-all all-good all-right all-the-best everyone everybody
    سلام سلام-علیکم علیکم درود ممنون ممنونم مرسی سپاس تشکر با-تشکر با-سلام متشکرم لطفا بی-زحمت آقا آقای خانم حاجی حاج مهندس
    جان عزیز جناب بله آره باشد چشم خب خوب خوبی خوبین خوبید چطوری خداحافظ صبح-بخیر شب-بخیر روز-بخیر وقت-بخیر عصر-بخیر
    صبحتون-بخیر وقتتون-بخیر خسته-نباشید خسته-نباشی خسته-نباشین خدا-قوت درد-نکنه درد-نکند دستت دستتون دست-شما
    مشکلی-نیست مشکلی-نداره اشکالی-نداره عیبی-نداره زحمتی-نیست اگه-میشه اگر-میشه اگر-ممکنه انشالله انشاالله ان-شا-الله ایشالا
    خدا-رو-شکر خدا-را-شکر شکر-خدا الحمدلله ماشالله ماشاالله متاسفانه unfortunately به-همه از-همه همگی آماده آمادست آماده-ست باز وا
    salam slm merci mersi mamnun mamnoon lotfan agha khaste-nabashid amade amadeh`,
  errand: `come send bring need needed needs early soon pick picking to-pick harvest to-harvest dont-come dont-be-late
    dont-forget dont-send-anyone no-workers-needed no-need
    بیاین بیایید بیاید بیا بیان بیایند بفرست بفرستید بفرستین بیارید بیارین لازم لازمه نیاز میخوام میخوایم میخواد میخواهم میخواهیم
    زود زودتر چیدن بچینید بچینین برداشت نیاین نیایید نیاید نفرستید نفرستین دیر-نکنید دیر-نکنین یادتون-نره
    کارگر-نفرستید کارگر-نفرستین کارگر-نمیخوام کارگر-نمیخوایم کارگر-لازم-نیست biain biayn biaid`,
  bloom: `flower flowers flowered flowering bloom blooms bloomed blooming blossom blossoms blossomed
    گل گلی گله گلا گلها گلای گلهای گلش گلاش گلدهی گلدار پرگل شکوفه شکفته دیگه-گل دیگر-گل دیگه-گلی دیگر-گلی gol goli`,
  field: `field land plot farm زمین زمینم زمینه زمینو زمینمون زمینمان زمینها زمینا زمینام مزرعه مزرعه-ام قطعه باغ
    بالای-زمین zamin zamino zaminam`,
  today: "today todays this-morning امروز امروزم امروزه امرو emruz emrooz emroz",
  tomorrow: "tomorrow tomorrows tmrw فردا فردام farda",
  "other-day": `yesterday yesterdays last-night last-week last-year last-time next-week day-after-tomorrow ago
    دیروز دیروزم دیروزی دیروزه دیشب پریروز پریشب پارسال پس-فردا هفته-پیش هفته-قبل هفته-بعد هفته-دیگه هفته-آینده
    روز-پیش روز-قبل روز-دیگه سال-پیش سال-قبل دفعه-قبل diruz dirooz diroz`,
  "as-yesterday": `same-as-yesterday as-yesterday like-yesterday same-like-yesterday same-as-yesterdays
    مثل-دیروز مثل-دیروزه مث-دیروز مثه-دیروز مانند-دیروز همانند-دیروز عین-دیروز مشابه-دیروز اندازه-دیروز اندازه-ی-دیروز قد-دیروز
    همون-دیروز همان-دیروز همون-دیروزی همون-اندازه-دیروز همون-مقدار-دیروز همان-مقدار-دیروز همون-قدر-دیروز مثل-روز-قبل
    mesle-diruz mesle-dirooz mesle-diroz`,
  none: `none nothing nil no-more-flowers هیچ هیچی هیچیش هیچ-چی هیچ-چیز هیچ-چیزی هیچ-جا هیچ-جاش خبری-نیست چیزی-نیست
    خبری-از-گل-نیست hich hichi`,
  not: `no not nope never isnt arent wasnt dont doesnt didnt hasnt havent wont cant cannot without neither nor
    نیست نیس نیستش نیستن نبود نبوده نشد نشده نشدن نکرده نکرد نزده نیومده نیومد نیامده نیامد نداد نداده ندادن نداشت
    نداشتیم نباشه نخیر خیر بدون در-نیومده در-نیامده نمی na nist nadade`,
  lack: "نداریم ندارم نداره ندارد ندارن ندارند نمونده نمانده نموند نماند nadarim nadaram nadare",
  hedge: `more less fewer than over under above below least most max min maximum minimum up-to upto plus extra another
    additional add except excluding besides apart rest other others each every per twice double triple between
    few several some-of little bit odd something part increase increased decrease decreased reduce reduced
    بیشتر بیش بیشتره بیشترش کمتر کمتره کم کمی یکم بالای زیر حداقل حداکثر لااقل دست-کم نهایتا دیگه دیگر اضافه علاوه بعلاوه
    جز بجز غیر بغیر الا بقیه بقیش مابقی هر هرکدوم هرکدام برابر بین چند چندصد خورده خرده خوردی ذره اندی قسمتی بخشی
    bishtar kamtar dige`,
  caveat: `picked harvested done finished collected lost spoiled ruined rotten frozen dry wet flooded watered irrigated
    planted sold if unless wrong cancel delete away far long wide length width deep distance from past
    چیدیم چیدم چیده چیدند نچیدیم نچیدن نچیدند برداشت-شد برداشت-شده برداشت-کردیم جمع-شد جمع-کردیم تموم-شد تموم-شده تمام-شد تمام-شده
    خراب خشک خشکه سوخت سوخته پلاسیده یخ آب آبیاری کاشتم کاشتیم فروختم اگر اگه غلط غلطه اشتباهه لغو حذف پاک
    فاصله طول عرض عمق جلوتر بالاتر پایینتر اونورتر دورتر بعد-از قبل-از جاده`,
  correction: "sorry oops actually mean meant rather instead correction ببخشید اشتباه یعنی منظورم اصلاح بلکه",
  label: "phone tel mobile call number code date شماره تلفن موبایل همراه پلاک کد تاریخ مورخ",
  clock: "ساعت ساعتای saat",
  place: "at before after shift lane کوچه خیابان شیفت نوبت",
  time: `am pm oclock hour hours hr hrs minute minutes mins day days week weeks morning evening night noon st nd rd th
    year years month months monday tuesday wednesday thursday friday saturday sunday
    september october november december sep sept oct nov dec
    صبح ظهر عصر شب بامداد سحر دقیقه ساعته روز روزه هفته ماه سال شهریور مهر آبان آذر
    شنبه یکشنبه دوشنبه سه-شنبه چهارشنبه پنجشنبه جمعه sobh`,
  counter: `kg kgs kilo kilos kilogram kilograms g gr gram grams ton tons km kilometer kilometers kilometre kilometres
    cm mm cubic liter liters litre litres bag bags basket baskets box boxes toman tomans rial rials dollars degrees
    worker workers picker pickers people person persons men women hands car cars
    کیلو کیلوگرم کیلویی گرم مثقال تن کیلومتر سانت سانتی سانتیمتر مکعب لیتر کیسه سبد جعبه گونی تومان تومن ریال درجه
    نفر نفره نفری کارگر کارگرا کارگرها کارگری نیرو گلچین ماشین وانت دانه دونه عدد nafar kargar`,
  break: "but however because ولی اما چون vali",
};

export const CONTEXT_WORDS = Object.entries(WORDS).map(
  ([kind, spellings]): Entry => [spellings, { kind: kind as ContextKind }],
);
