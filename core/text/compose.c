// SPDX-License-Identifier: GPL-2.0-only
/* Joining a letter and the accent after it into the one character that a font would have. */
#include <linux/kernel.h>
#include <linux/string.h>

#include "compose.h"
#include "unicode.h"

#define LAST_ACCENT		0x036f
#define KANA_VOICED		0x3099
#define KANA_SEMI_VOICED	0x309a

/* A Hangul syllable is a lead, a vowel and perhaps a tail, and is numbered by them. */
#define LEAD_FIRST	0x1100
#define VOWEL_FIRST	0x1161
#define NO_TAIL		0x11a7
#define SYLLABLE_FIRST	0xac00
#define LEADS		19
#define VOWELS		21
#define TAILS		28

/* Unicode's compositions, sorted by accent: pairs of a character without it and with it. */
static const struct {
	u16 accent;
	const char *pairs;
} accents[] = {
	{ 0x0300, "AÀEÈIÌNǸOÒUÙWẀYỲaàeèiìnǹoòuùwẁyỳ¨῭ÂẦÊỀÔỒÜǛ" },
	{ 0x0300, "âầêềôồüǜĂẰăằĒḔēḕŌṐōṑƠỜơờƯỪưừΑᾺ" },
	{ 0x0300, "ΕῈΗῊΙῚΟῸΥῪΩῺαὰεὲηὴιὶοὸυὺωὼϊῒϋῢ" },
	{ 0x0300, "ЕЀИЍеѐиѝἀἂἁἃἈἊἉἋἐἒἑἓἘἚἙἛἠἢἡἣ" },
	{ 0x0300, "ἨἪἩἫἰἲἱἳἸἺἹἻὀὂὁὃὈὊὉὋὐὒὑὓ" },
	{ 0x0300, "ὙὛὠὢὡὣὨὪὩὫᾀᾂᾁᾃᾈᾊᾉᾋᾐᾒᾑᾓᾘᾚ" },
	{ 0x0300, "ᾙᾛᾠᾢᾡᾣᾨᾪᾩᾫᾳᾲ᾿῍ῃῂῳῲ῾῝" },
	{ 0x0301, "AÁCĆEÉGǴIÍKḰLĹMḾNŃOÓPṔRŔSŚUÚWẂYÝZŹaácćeégǵiíkḱ" },
	{ 0x0301, "lĺmḿnńoópṕrŕsśuúwẃyýzź¨΅ÂẤÅǺÆǼÇḈÊẾÏḮÔỐ" },
	{ 0x0301, "ÕṌØǾÜǗâấåǻæǽçḉêếïḯôốõṍøǿüǘĂẮăắĒḖ" },
	{ 0x0301, "ēḗŌṒōṓŨṸũṹƠỚơớƯỨưứΑΆΕΈΗΉΙΊΟΌΥΎΩΏ" },
	{ 0x0301, "αάεέηήιίοόυύωώϊΐϋΰϒϓГЃКЌгѓкќἀἄἁἅἈἌ" },
	{ 0x0301, "ἉἍἐἔἑἕἘἜἙἝἠἤἡἥἨἬἩἭἰἴἱἵἸἼ" },
	{ 0x0301, "ἹἽὀὄὁὅὈὌὉὍὐὔὑὕὙὝὠὤὡὥὨὬὩὭ" },
	{ 0x0301, "ᾀᾄᾁᾅᾈᾌᾉᾍᾐᾔᾑᾕᾘᾜᾙᾝᾠᾤᾡᾥᾨᾬᾩᾭ" },
	{ 0x0301, "ᾳᾴ᾿῎ῃῄῳῴ῾῞" },
	{ 0x0302, "AÂCĈEÊGĜHĤIÎJĴOÔSŜUÛWŴYŶZẐaâcĉeêgĝhĥiîjĵoôsŝuûwŵyŷ" },
	{ 0x0302, "zẑẠẬạậẸỆẹệỌỘọộ" },
	{ 0x0303, "AÃEẼIĨNÑOÕUŨVṼYỸaãeẽiĩnñoõuũvṽyỹÂẪÊỄÔỖâẫ" },
	{ 0x0303, "êễôỗĂẴăẵƠỠơỡƯỮưữ" },
	{ 0x0304, "AĀEĒGḠIĪOŌUŪYȲaāeēgḡiīoōuūyȳÄǞÆǢÕȬÖȪÜǕäǟæǣõȭ" },
	{ 0x0304, "öȫüǖǪǬǫǭȦǠȧǡȮȰȯȱΑᾹΙῙΥῩαᾱιῑυῡИӢУӮиӣ" },
	{ 0x0304, "уӯḶḸḷḹṚṜṛṝ" },
	{ 0x0306, "AĂEĔGĞIĬOŎUŬaăeĕgğiĭoŏuŭȨḜȩḝΑᾸΙῘΥῨαᾰιῐυῠ" },
	{ 0x0306, "АӐЕӖЖӁИЙУЎаӑеӗжӂийуўẠẶạặ" },
	{ 0x0307, "AȦBḂCĊDḊEĖFḞGĠHḢIİMṀNṄOȮPṖRṘSṠTṪWẆXẊYẎZŻaȧ" },
	{ 0x0307, "bḃcċdḋeėfḟgġhḣmṁnṅoȯpṗrṙsṡtṫwẇxẋyẏzżŚṤ" },
	{ 0x0307, "śṥŠṦšṧſẛṢṨṣṩ" },
	{ 0x0308, "AÄEËHḦIÏOÖUÜWẄXẌYŸaäeëhḧiïoötẗuüwẅxẍyÿÕṎõṏ" },
	{ 0x0308, "ŪṺūṻΙΪΥΫιϊυϋϒϔІЇАӒЕЁЖӜЗӞИӤОӦУӰЧӴЫӸЭӬ" },
	{ 0x0308, "аӓеёжӝзӟиӥоӧуӱчӵыӹэӭіїӘӚәӛӨӪөӫ" },
	{ 0x0309, "AẢEẺIỈOỎUỦYỶaảeẻiỉoỏuủyỷÂẨÊỂÔỔâẩêể" },
	{ 0x0309, "ôổĂẲăẳƠỞơởƯỬưử" },
	{ 0x030a, "AÅUŮaåuůwẘyẙ" },
	{ 0x030b, "OŐUŰoőuűУӲуӳ" },
	{ 0x030c, "AǍCČDĎEĚGǦHȞIǏKǨLĽNŇOǑRŘSŠTŤUǓZŽaǎcčdďeěgǧhȟiǐjǰkǩ" },
	{ 0x030c, "lľnňoǒrřsštťuǔzžÜǙüǚƷǮʒǯ" },
	{ 0x030f, "AȀEȄIȈOȌRȐUȔaȁeȅiȉoȍrȑuȕѴѶѵѷ" },
	{ 0x0311, "AȂEȆIȊOȎRȒUȖaȃeȇiȋoȏrȓuȗ" },
	{ 0x0313, "ΑἈΕἘΗἨΙἸΟὈΩὨαἀεἐηἠιἰοὀρῤυὐωὠᾳᾀ" },
	{ 0x0313, "ᾼᾈῃᾐῌᾘῳᾠῼᾨ" },
	{ 0x0314, "ΑἉΕἙΗἩΙἹΟὉΡῬΥὙΩὩαἁεἑηἡιἱοὁρῥυὑ" },
	{ 0x0314, "ωὡᾳᾁᾼᾉῃᾑῌᾙῳᾡῼᾩ" },
	{ 0x031b, "OƠUƯoơuưÒỜÓỚÕỠÙỪÚỨòờóớõỡùừúứŨỮũữ" },
	{ 0x031b, "ỌỢọợỎỞỏởỤỰụựỦỬủử" },
	{ 0x0323, "AẠBḄDḌEẸHḤIỊKḲLḶMṂNṆOỌRṚSṢTṬUỤVṾWẈYỴZẒ" },
	{ 0x0323, "aạbḅdḍeẹhḥiịkḳlḷmṃnṇoọrṛsṣtṭuụvṿwẉyỵzẓ" },
	{ 0x0323, "ÂẬÊỆÔỘâậêệôộĂẶăặƠỢơợƯỰưựṠṨṡṩ" },
	{ 0x0324, "UṲuṳ" },
	{ 0x0325, "AḀaḁ" },
	{ 0x0326, "SȘTȚsștț" },
	{ 0x0327, "CÇDḐEȨGĢHḨKĶLĻNŅRŖSŞTŢcçdḑeȩgģhḩkķlļnņrŗsştţĆḈ" },
	{ 0x0327, "ćḉĔḜĕḝ" },
	{ 0x0328, "AĄEĘIĮOǪUŲaąeęiįoǫuųŌǬōǭ" },
	{ 0x032d, "DḒEḘLḼNṊTṰUṶdḓeḙlḽnṋtṱuṷ" },
	{ 0x032e, "HḪhḫ" },
	{ 0x0330, "EḚIḬUṴeḛiḭuṵ" },
	{ 0x0331, "BḆDḎKḴLḺNṈRṞTṮZẔbḇdḏhẖkḵlḻnṉrṟtṯzẕ" },
	{ 0x0338, "<≮=≠>≯←↚→↛↔↮⇐⇍⇒⇏⇔⇎∃∄∈∉∋∌∣∤" },
	{ 0x0338, "∥∦∼≁≃≄≅≇≈≉≍≭≡≢≤≰≥≱≲≴≳≵≶≸" },
	{ 0x0338, "≷≹≺⊀≻⊁≼⋠≽⋡⊂⊄⊃⊅⊆⊈⊇⊉⊑⋢⊒⋣⊢⊬" },
	{ 0x0338, "⊨⊭⊩⊮⊫⊯⊲⋪⊳⋫⊴⋬⊵⋭" },
	{ 0x0342, "¨῁αᾶηῆιῖυῦωῶϊῗϋῧἀἆἁἇἈἎἉἏἠἦἡἧ" },
	{ 0x0342, "ἨἮἩἯἰἶἱἷἸἾἹἿὐὖὑὗὙὟὠὦὡὧὨὮ" },
	{ 0x0342, "ὩὯᾀᾆᾁᾇᾈᾎᾉᾏᾐᾖᾑᾗᾘᾞᾙᾟᾠᾦᾡᾧᾨᾮ" },
	{ 0x0342, "ᾩᾯᾳᾷ᾿῏ῃῇῳῷ῾῟" },
	{ 0x0345, "ΑᾼΗῌΩῼάᾴήῄαᾳηῃωῳώῴἀᾀἁᾁἂᾂἃᾃἄᾄ" },
	{ 0x0345, "ἅᾅἆᾆἇᾇἈᾈἉᾉἊᾊἋᾋἌᾌἍᾍἎᾎἏᾏἠᾐ" },
	{ 0x0345, "ἡᾑἢᾒἣᾓἤᾔἥᾕἦᾖἧᾗἨᾘἩᾙἪᾚἫᾛἬᾜ" },
	{ 0x0345, "ἭᾝἮᾞἯᾟὠᾠὡᾡὢᾢὣᾣὤᾤὥᾥὦᾦὧᾧὨᾨ" },
	{ 0x0345, "ὩᾩὪᾪὫᾫὬᾬὭᾭὮᾮὯᾯὰᾲὴῂὼῲᾶᾷῆῇ" },
	{ 0x0345, "ῶῷ" },
	{ 0x3099, "うゔかがきぎくぐけげこごさざしじすずせぜそぞただ" },
	{ 0x3099, "ちぢつづてでとどはばひびふぶへべほぼゝゞウヴカガ" },
	{ 0x3099, "キギクグケゲコゴサザシジスズセゼソゾタダチヂツヅ" },
	{ 0x3099, "テデトドハバヒビフブヘベホボワヷヰヸヱヹヲヺヽヾ" },
	{ 0x309a, "はぱひぴふぷへぺほぽハパヒピフプヘペホポ" },
};

static u32 find_pair(const char *pairs, u32 base)
{
	const u8 *at = (const u8 *)pairs, *end = at + strlen(pairs);
	u32 without, with;

	while (at < end) {
		at += linedisp_decode(at, end - at, &without);
		at += linedisp_decode(at, end - at, &with);
		if (without == base)
			return with;
	}
	return 0;
}

/* The character that @base and @next make together, or 0 if there is none. */
u32 linedisp_compose(u32 base, u32 next)
{
	u32 lead = base - LEAD_FIRST, syllable = base - SYLLABLE_FIRST;
	u32 vowel = next - VOWEL_FIRST, tail = next - NO_TAIL, composed = 0;
	unsigned int i;

	if (lead < LEADS && vowel < VOWELS)
		return SYLLABLE_FIRST + (lead * VOWELS + vowel) * TAILS;
	if (syllable < LEADS * VOWELS * TAILS && !(syllable % TAILS) && tail && tail < TAILS)
		return base + tail;

	/* Most of what follows a letter is another letter. */
	if (next > LAST_ACCENT && next != KANA_VOICED && next != KANA_SEMI_VOICED)
		return 0;

	for (i = 0; i < ARRAY_SIZE(accents) && accents[i].accent <= next && !composed; i++) {
		if (accents[i].accent == next)
			composed = find_pair(accents[i].pairs, base);
	}
	return composed;
}
