// SPDX-License-Identifier: GPL-2.0-only
/* Joining a letter and the accent after it into the one character that a font would have. */
#include <linux/kernel.h>
#include <linux/nls.h>

#include "unicode.h"

#define FIRST_ACCENT	0x0300
#define LAST_ACCENT	0x036f
#define KANA_VOICED	0x3099	/* and the semi-voiced mark after it */

/* A Hangul syllable is a lead, a vowel and perhaps a tail, and is numbered by them. */
#define LEAD_FIRST	0x1100
#define VOWEL_FIRST	0x1161
#define NO_TAIL		0x11a7
#define SYLLABLE_FIRST	0xac00
#define LEADS		19
#define VOWELS		21
#define TAILS		28

/* Unicode's compositions, in order: an accent, and pairs of a character without it and with it. */
static const struct {
	u16 accent;
	const wchar_t *pairs;
} accents[] = {
	{ 0x0300, L"AÀEÈIÌNǸOÒUÙWẀYỲaàeèiìnǹoòuùwẁyỳ¨῭ÂẦÊỀÔỒÜǛ" },
	{ 0x0300, L"âầêềôồüǜĂẰăằĒḔēḕŌṐōṑƠỜơờƯỪưừΑᾺ" },
	{ 0x0300, L"ΕῈΗῊΙῚΟῸΥῪΩῺαὰεὲηὴιὶοὸυὺωὼϊῒϋῢ" },
	{ 0x0300, L"ЕЀИЍеѐиѝἀἂἁἃἈἊἉἋἐἒἑἓἘἚἙἛἠἢἡἣ" },
	{ 0x0300, L"ἨἪἩἫἰἲἱἳἸἺἹἻὀὂὁὃὈὊὉὋὐὒὑὓ" },
	{ 0x0300, L"ὙὛὠὢὡὣὨὪὩὫᾀᾂᾁᾃᾈᾊᾉᾋᾐᾒᾑᾓᾘᾚ" },
	{ 0x0300, L"ᾙᾛᾠᾢᾡᾣᾨᾪᾩᾫᾳᾲ᾿῍ῃῂῳῲ῾῝" },
	{ 0x0301, L"AÁCĆEÉGǴIÍKḰLĹMḾNŃOÓPṔRŔSŚUÚWẂYÝZŹaácćeégǵiíkḱ" },
	{ 0x0301, L"lĺmḿnńoópṕrŕsśuúwẃyýzź¨΅ÂẤÅǺÆǼÇḈÊẾÏḮÔỐ" },
	{ 0x0301, L"ÕṌØǾÜǗâấåǻæǽçḉêếïḯôốõṍøǿüǘĂẮăắĒḖ" },
	{ 0x0301, L"ēḗŌṒōṓŨṸũṹƠỚơớƯỨưứΑΆΕΈΗΉΙΊΟΌΥΎΩΏ" },
	{ 0x0301, L"αάεέηήιίοόυύωώϊΐϋΰϒϓГЃКЌгѓкќἀἄἁἅἈἌ" },
	{ 0x0301, L"ἉἍἐἔἑἕἘἜἙἝἠἤἡἥἨἬἩἭἰἴἱἵἸἼ" },
	{ 0x0301, L"ἹἽὀὄὁὅὈὌὉὍὐὔὑὕὙὝὠὤὡὥὨὬὩὭ" },
	{ 0x0301, L"ᾀᾄᾁᾅᾈᾌᾉᾍᾐᾔᾑᾕᾘᾜᾙᾝᾠᾤᾡᾥᾨᾬᾩᾭ" },
	{ 0x0301, L"ᾳᾴ᾿῎ῃῄῳῴ῾῞" },
	{ 0x0302, L"AÂCĈEÊGĜHĤIÎJĴOÔSŜUÛWŴYŶZẐaâcĉeêgĝhĥiîjĵoôsŝuûwŵyŷ" },
	{ 0x0302, L"zẑẠẬạậẸỆẹệỌỘọộ" },
	{ 0x0303, L"AÃEẼIĨNÑOÕUŨVṼYỸaãeẽiĩnñoõuũvṽyỹÂẪÊỄÔỖâẫ" },
	{ 0x0303, L"êễôỗĂẴăẵƠỠơỡƯỮưữ" },
	{ 0x0304, L"AĀEĒGḠIĪOŌUŪYȲaāeēgḡiīoōuūyȳÄǞÆǢÕȬÖȪÜǕäǟæǣõȭ" },
	{ 0x0304, L"öȫüǖǪǬǫǭȦǠȧǡȮȰȯȱΑᾹΙῙΥῩαᾱιῑυῡИӢУӮиӣ" },
	{ 0x0304, L"уӯḶḸḷḹṚṜṛṝ" },
	{ 0x0306, L"AĂEĔGĞIĬOŎUŬaăeĕgğiĭoŏuŭȨḜȩḝΑᾸΙῘΥῨαᾰιῐυῠ" },
	{ 0x0306, L"АӐЕӖЖӁИЙУЎаӑеӗжӂийуўẠẶạặ" },
	{ 0x0307, L"AȦBḂCĊDḊEĖFḞGĠHḢIİMṀNṄOȮPṖRṘSṠTṪWẆXẊYẎZŻaȧ" },
	{ 0x0307, L"bḃcċdḋeėfḟgġhḣmṁnṅoȯpṗrṙsṡtṫwẇxẋyẏzżŚṤ" },
	{ 0x0307, L"śṥŠṦšṧſẛṢṨṣṩ" },
	{ 0x0308, L"AÄEËHḦIÏOÖUÜWẄXẌYŸaäeëhḧiïoötẗuüwẅxẍyÿÕṎõṏ" },
	{ 0x0308, L"ŪṺūṻΙΪΥΫιϊυϋϒϔІЇАӒЕЁЖӜЗӞИӤОӦУӰЧӴЫӸЭӬ" },
	{ 0x0308, L"аӓеёжӝзӟиӥоӧуӱчӵыӹэӭіїӘӚәӛӨӪөӫ" },
	{ 0x0309, L"AẢEẺIỈOỎUỦYỶaảeẻiỉoỏuủyỷÂẨÊỂÔỔâẩêể" },
	{ 0x0309, L"ôổĂẲăẳƠỞơởƯỬưử" },
	{ 0x030a, L"AÅUŮaåuůwẘyẙ" },
	{ 0x030b, L"OŐUŰoőuűУӲуӳ" },
	{ 0x030c, L"AǍCČDĎEĚGǦHȞIǏKǨLĽNŇOǑRŘSŠTŤUǓZŽaǎcčdďeěgǧhȟiǐjǰkǩ" },
	{ 0x030c, L"lľnňoǒrřsštťuǔzžÜǙüǚƷǮʒǯ" },
	{ 0x030f, L"AȀEȄIȈOȌRȐUȔaȁeȅiȉoȍrȑuȕѴѶѵѷ" },
	{ 0x0311, L"AȂEȆIȊOȎRȒUȖaȃeȇiȋoȏrȓuȗ" },
	{ 0x0313, L"ΑἈΕἘΗἨΙἸΟὈΩὨαἀεἐηἠιἰοὀρῤυὐωὠᾳᾀ" },
	{ 0x0313, L"ᾼᾈῃᾐῌᾘῳᾠῼᾨ" },
	{ 0x0314, L"ΑἉΕἙΗἩΙἹΟὉΡῬΥὙΩὩαἁεἑηἡιἱοὁρῥυὑ" },
	{ 0x0314, L"ωὡᾳᾁᾼᾉῃᾑῌᾙῳᾡῼᾩ" },
	{ 0x031b, L"OƠUƯoơuưÒỜÓỚÕỠÙỪÚỨòờóớõỡùừúứŨỮũữ" },
	{ 0x031b, L"ỌỢọợỎỞỏởỤỰụựỦỬủử" },
	{ 0x0323, L"AẠBḄDḌEẸHḤIỊKḲLḶMṂNṆOỌRṚSṢTṬUỤVṾWẈYỴZẒ" },
	{ 0x0323, L"aạbḅdḍeẹhḥiịkḳlḷmṃnṇoọrṛsṣtṭuụvṿwẉyỵzẓ" },
	{ 0x0323, L"ÂẬÊỆÔỘâậêệôộĂẶăặƠỢơợƯỰưựṠṨṡṩ" },
	{ 0x0324, L"UṲuṳ" },
	{ 0x0325, L"AḀaḁ" },
	{ 0x0326, L"SȘTȚsștț" },
	{ 0x0327, L"CÇDḐEȨGĢHḨKĶLĻNŅRŖSŞTŢcçdḑeȩgģhḩkķlļnņrŗsştţĆḈ" },
	{ 0x0327, L"ćḉĔḜĕḝ" },
	{ 0x0328, L"AĄEĘIĮOǪUŲaąeęiįoǫuųŌǬōǭ" },
	{ 0x032d, L"DḒEḘLḼNṊTṰUṶdḓeḙlḽnṋtṱuṷ" },
	{ 0x032e, L"HḪhḫ" },
	{ 0x0330, L"EḚIḬUṴeḛiḭuṵ" },
	{ 0x0331, L"BḆDḎKḴLḺNṈRṞTṮZẔbḇdḏhẖkḵlḻnṉrṟtṯzẕ" },
	{ 0x0338, L"<≮=≠>≯←↚→↛↔↮⇐⇍⇒⇏⇔⇎∃∄∈∉∋∌∣∤" },
	{ 0x0338, L"∥∦∼≁≃≄≅≇≈≉≍≭≡≢≤≰≥≱≲≴≳≵≶≸" },
	{ 0x0338, L"≷≹≺⊀≻⊁≼⋠≽⋡⊂⊄⊃⊅⊆⊈⊇⊉⊑⋢⊒⋣⊢⊬" },
	{ 0x0338, L"⊨⊭⊩⊮⊫⊯⊲⋪⊳⋫⊴⋬⊵⋭" },
	{ 0x0342, L"¨῁αᾶηῆιῖυῦωῶϊῗϋῧἀἆἁἇἈἎἉἏἠἦἡἧ" },
	{ 0x0342, L"ἨἮἩἯἰἶἱἷἸἾἹἿὐὖὑὗὙὟὠὦὡὧὨὮ" },
	{ 0x0342, L"ὩὯᾀᾆᾁᾇᾈᾎᾉᾏᾐᾖᾑᾗᾘᾞᾙᾟᾠᾦᾡᾧᾨᾮ" },
	{ 0x0342, L"ᾩᾯᾳᾷ᾿῏ῃῇῳῷ῾῟" },
	{ 0x0345, L"ΑᾼΗῌΩῼάᾴήῄαᾳηῃωῳώῴἀᾀἁᾁἂᾂἃᾃἄᾄ" },
	{ 0x0345, L"ἅᾅἆᾆἇᾇἈᾈἉᾉἊᾊἋᾋἌᾌἍᾍἎᾎἏᾏἠᾐ" },
	{ 0x0345, L"ἡᾑἢᾒἣᾓἤᾔἥᾕἦᾖἧᾗἨᾘἩᾙἪᾚἫᾛἬᾜ" },
	{ 0x0345, L"ἭᾝἮᾞἯᾟὠᾠὡᾡὢᾢὣᾣὤᾤὥᾥὦᾦὧᾧὨᾨ" },
	{ 0x0345, L"ὩᾩὪᾪὫᾫὬᾬὭᾭὮᾮὯᾯὰᾲὴῂὼῲᾶᾷῆῇ" },
	{ 0x0345, L"ῶῷ" },
	{ 0x3099, L"うゔかがきぎくぐけげこごさざしじすずせぜそぞただ" },
	{ 0x3099, L"ちぢつづてでとどはばひびふぶへべほぼゝゞウヴカガ" },
	{ 0x3099, L"キギクグケゲコゴサザシジスズセゼソゾタダチヂツヅ" },
	{ 0x3099, L"テデトドハバヒビフブヘベホボワヷヰヸヱヹヲヺヽヾ" },
	{ 0x309a, L"はぱひぴふぷへぺほぽハパヒピフプヘペホポ" },
};

/* The only pairs that can have @base with @accent: those of the last entry that is not past it. */
static unsigned int find_entry(u32 base, u32 accent)
{
	unsigned int low = 0, high = ARRAY_SIZE(accents);

	while (high - low > 1) {
		unsigned int middle = (low + high) / 2;

		if (accents[middle].accent < accent ||
		    (accents[middle].accent == accent && accents[middle].pairs[0] <= base))
			low = middle;
		else
			high = middle;
	}
	return low;
}

/* The character that @base and @next make together, or 0 if there is none. */
u32 linedisp_compose(u32 base, u32 next)
{
	u32 lead = base - LEAD_FIRST, syllable = base - SYLLABLE_FIRST;
	u32 vowel = next - VOWEL_FIRST, tail = next - NO_TAIL;
	unsigned int entry;
	const wchar_t *pair;

	if (lead < LEADS && vowel < VOWELS)
		return SYLLABLE_FIRST + (lead * VOWELS + vowel) * TAILS;
	if (syllable < LEADS * VOWELS * TAILS && !(syllable % TAILS) && tail && tail < TAILS)
		return base + tail;

	/* Most of what follows a letter is another letter. */
	if (next < FIRST_ACCENT || (next > LAST_ACCENT && next - KANA_VOICED > 1))
		return 0;

	entry = find_entry(base, next);
	for (pair = accents[entry].pairs; accents[entry].accent == next && *pair; pair += 2) {
		if (pair[0] == base)
			return pair[1];
	}
	return 0;
}
